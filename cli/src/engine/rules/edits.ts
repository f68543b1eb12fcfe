// Fixes as edits of a whole file.
import { type Fix, fixOf, type Replacement, type Report, type Span } from '../../../../src/check/index.js';
import type { Source } from '../facts/facts.js';
import { linesOf } from '../files/lines.js';
import type { Finding } from './finding.js';

const MARKUP = /\.(?:x?html?|svg|vue|svelte|astro)$/i;

/** A space would end an attribute that has no quotes. */
const splitsAttribute = ({ start, text }: Replacement, source: string): boolean =>
  /\s/.test(text) && /\s[\w:-]+=[^\s"'`{}<>=]*$/.test(source.slice(Math.max(start - 200, 0), start));

/** The fixes of a report. None is safe that writes in a line which a comment silences. */
export function fixesOf(
  report: Report,
  file: Pick<Source, 'path' | 'text'>,
  silenced: ReadonlyMap<number, unknown>,
): Fix[] {
  const fix = fixOf(report, file.text);
  if (!fix || (MARKUP.test(file.path) && fix.edits.some((edit) => splitsAttribute(edit, file.text)))) return [];
  const lines = linesOf(file);
  const isSilenced = ({ start, end }: Span): boolean =>
    [...silenced.keys()].some((line) => lines.lineAt(start) <= line && line <= lines.lineAt(end));
  return [{ ...fix, isSafe: fix.isSafe && !fix.edits.some(isSilenced) }];
}

/** The safe fixes that can be made at once, in order. One that touches an earlier one waits for the next check. */
export function safeFixesOf(findings: readonly Finding[]): Finding['fixes'] {
  const safe = findings.flatMap(({ fixes }) => fixes.find(({ isSafe }) => isSafe) ?? []);
  let end = -1;
  return safe
    .sort((first, second) => first.edits[0].start - second.edits[0].start)
    .filter(({ edits }) => {
      if (edits[0].start < end) return false;
      end = edits[edits.length - 1].end;
      return true;
    });
}
