// A repair of a value, written in the language of its file.
import { type Repair, type Replacement, type Span, tryColor } from '../../../../../src/check/index.js';
import type { KnownFile, Use } from '../../facts/facts.js';
import { type Trial, tryDefinitions } from '../../values/trials.js';
import { colorFailure, toPlain } from '../../values/values.js';
import type { View } from '../../values/views.js';
import { findVerdict } from './verdict.js';

/** New text, and stretches of the value that stay as they are written. */
export type Draft = readonly (string | Span)[];

export interface Spot {
  readonly use: Use;
  readonly file: KnownFile;
  readonly view: View;
}

/** A share of a color needs only `color-mix()`, which is older than relative colors. */
export function withAlpha(color: Span, alpha: Span | string, { use, view }: Spot): Draft {
  const text = typeof alpha === 'string' ? alpha : use.text.slice(alpha.start, alpha.end);
  const mix = (...share: Draft): Draft => ['color-mix(in srgb, ', color, ' ', ...share, ', transparent)'];
  if (/^[\d.]+%?$/.test(text)) {
    const percent = +(parseFloat(text) * (text.endsWith('%') ? 1 : 100)).toFixed(2);
    // An alpha beyond the range is clamped, and a share beyond it is invalid.
    return percent >= 100 ? [color] : mix(`${percent}%`);
  }
  const { trials, isComplete } = tryDefinitions(toPlain(text), view);
  const isAlways = (form: RegExp): boolean =>
    isComplete && trials.every(({ result }) => typeof result === 'string' && form.test(result));
  if (isAlways(/^(?:100|\d?\d?(?:\.\d+)?)%$/)) return mix(alpha);
  // Tailwind 3 puts a number in the place of <alpha-value>.
  if (text === '<alpha-value>' || isAlways(/^[\d.]+$/)) return mix('calc(', alpha, ' * 100%)');
  return ['rgb(from ', color, ' r g b / ', alpha, ')'];
}

const render = (draft: Draft, text: string, spell = (part: string): string => part): string =>
  draft.map((part) => (typeof part === 'string' ? spell(part) : text.slice(part.start, part.end))).join('');

const withUnderscores = (text: string): string => text.replaceAll(' ', '_');

/** Offsets count from the start of the value. */
function editOf(span: Span, draft: Draft, { use, file }: Spot): Replacement {
  const before = file.text.slice(Math.max(use.start - 20, 0), use.start + 'var('.length);
  if (use.shorthand) {
    // Only the name stands in the file, so the class takes an arbitrary value in its place.
    const opening = use.shorthand === 'dollar' ? '' : (/[([](?:color:)?$/.exec(before)?.[0] ?? '');
    const start = 'var('.length + (opening ? -opening.length : 1);
    return {
      start,
      end: use.text.length - (opening ? 0 : 1),
      text: `[${opening.slice(1)}${withUnderscores(render(draft, use.text))}]`,
    };
  }
  const text = render(
    draft,
    file.text.slice(use.start, use.start + use.text.length),
    use.isInClass ? withUnderscores : undefined,
  );
  // Without a hint, Tailwind takes a variable after `shadow-` for the whole shadow.
  const needsHint = span.start === 0 && span.end === use.text.length && /shadow-\[.{4}$/.test(before);
  return { ...span, text: needsHint ? `color:${text}` : text };
}

/** Whether the code around a value may read the new text in another way than a browser would. */
function isReadByOthers(span: Span, text: string, { use, file }: Spot): boolean {
  // Within parentheses, Less and Sass divide.
  if (use.isPreprocessed) return text.includes('/') && /(?<![\w-])\(/.test(use.text.slice(0, span.start));
  // A string may be compared or searched for, and a canvas takes no variable.
  return /(?:[=!]=|\bcase|\.(?:to[A-Z]\w*(?<!Css)|includes|replace\w*|indexOf)\(|\.(?:fill|stroke)Style\s*=)\s*['"`]$/.test(
    file.text.slice(Math.max(use.start - 40, 0), use.start),
  );
}

/** Whether an alpha can mean one thing only. Beside a color's own, it may replace that or scale it. */
export function isPlainAlpha(color: Span, alpha: Span, { use, view }: Spot): boolean {
  const text = use.text.slice(alpha.start, alpha.end);
  const isTranslucent = ({ result }: Trial): boolean => {
    const parsed = typeof result === 'string' && tryColor(result);
    return parsed && parsed.ok && parsed.value.getAlpha() < 1;
  };
  return (
    !(parseFloat(text) > (text.endsWith('%') ? 100 : 1)) &&
    !tryDefinitions(toPlain(use.text.slice(color.start, color.end)), view).trials.some(isTranslucent)
  );
}

/** It is safe if the draft is all that can be meant, and makes a color whatever the variables hold. */
export function writeRepair(span: Span, draft: Draft, isSure: boolean, spot: Spot): Repair {
  const seen = render(draft, spot.use.text);
  const edit = editOf(span, draft, spot);
  const { failures } = findVerdict(toPlain(seen), (filled) => colorFailure(filled)?.reason, spot.view);
  const isSafe = isSure && !failures.length && !isReadByOthers(span, edit.text, spot);
  return { ...span, text: seen.includes('$_') ? edit.text : seen, edits: [edit], isSafe };
}
