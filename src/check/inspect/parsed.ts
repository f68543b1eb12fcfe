// A text that truehue's own `color` reads at run time.
import { readInput } from '../../core/parse/input.js';
import { isFailure } from '../../core/parse/text.js';
import type { Inspection } from './inspection.js';
import { kindOf } from './value.js';
import { spanOfWritten, type Written } from './written.js';

/** Reports a text for which `color` throws, and tells whether it did. `color` knows none of the user's own names. */
export function reportIfRefused(inspection: Inspection, written: Written): boolean {
  const { text } = written;
  const result = readInput(text, 'lenient');
  if (!isFailure(result)) return false;
  inspection.noteValue?.({ ...written, place: 'hinted' });
  if (!inspection.rules.has('valid-color')) return true;
  const subject = spanOfWritten(written);
  const suggestion = result.suggest?.();
  inspection.report({
    rule: 'valid-color',
    kind: kindOf(text),
    start: subject.start + (result.offset < text.length ? result.offset : 0),
    end: subject.end,
    reason: result.reason,
    subject,
    repair: suggestion ? { ...subject, text: suggestion } : undefined,
  });
  return true;
}
