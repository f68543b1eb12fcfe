// The rule `usable-color`: a valid color where its reader cannot take it.
import { lookUp } from '../../core/arguments.js';
import { toHex, toHex8 } from '../../core/format/hex.js';
import { COLOR_NAMES } from '../../core/grammar/names.js';
import { isFailure, scanText } from '../../core/parse/text.js';
import { quote } from '../../core/text.js';
import type { ColorValue } from '../../core/value.js';
import { checkValue, isBuiltInColor } from '../stylesheet/check.js';
import type { Span } from '../stylesheet/nodes.js';
import type { FoundValue, Inspection } from './inspection.js';
import { isSixDigitHex, type Reader, REFUSALS } from './readers.js';
import { spanOfWritten, type Written } from './written.js';

/** A string that the code at a span is known to give. */
export interface KnownText extends Span {
  readonly text: string;
  /** Whether the span holds the text itself, and not a name for it. Only then can it be repaired. */
  readonly isInPlace?: boolean;
  /** The function of truehue that prints it. The text then only shows its form. */
  readonly printer?: string;
}

export const knownInPlace = (written: Written): KnownText => ({
  ...spanOfWritten(written),
  text: written.text,
  isInPlace: true,
});

const HEX_OR_FUNCTION =
  /^(?:#[\da-f]+|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|contrast-color|var|env|attr)\([^]*\))$/;

/** Whether it is one CSS color, in which `valid-color` finds no fault. */
function isValid(text: string): boolean {
  const color = text.trim().toLowerCase();
  const isOneColor = HEX_OR_FUNCTION.test(color) || color === 'none' || isBuiltInColor(color);
  return isOneColor && !color.includes('\\') && !checkValue(text, 'only', {}).length;
}

function colorOf({ text, printer }: KnownText): ColorValue | undefined {
  const result = printer ? undefined : scanText(text === 'none' ? 'transparent' : text, 'css');
  return result && !isFailure(result) ? result : undefined;
}

const shown = (text: string): string => quote(text.replace(/\$_+/g, '...'));

const subjectOf = ({ text, printer }: KnownText): string =>
  printer ? `the result of ${printer}()` : `'${shown(text)}'`;

/** The same color as the reader takes it, where there is one. */
function spellingFor(reader: Reader, known: KnownText): string | undefined {
  const color = colorOf(known);
  if (!color) return undefined;
  if (color.opacity === 1) return toHex(color);
  if (reader === 'input') return undefined;
  return known.text === 'none' ? 'transparent' : toHex8(color);
}

/** A spelling that `valid-color` lets pass in React Native, such as `rgba(1 2 3 0.5)`, as CSS writes it. */
function fromLooseSpelling(text: string): string {
  const [, name, inside] =
    /^(rgba|hsla)\(((?:[\d.%]+[ ,]+){2}[\d.%]+ [\d.]+%?)\)$/.exec(text) ?? /^(hwb)\(([\d.%, ]+)\)$/.exec(text) ?? [];
  const parts = inside?.trim().split(/[ ,]+/);
  return name ? `${name}(${parts.map((part, at) => (at === 3 ? `/ ${part}` : part)).join(' ')})` : text;
}

export function inspectColorFor(inspection: Inspection, reader: Reader, known: KnownText): void {
  const { text, start, end, isInPlace, printer } = known;
  const refusal = inspection.rules.has('usable-color') && REFUSALS[reader](text);
  const css = reader === 'native' ? fromLooseSpelling(text) : text;
  // toCss() gives hex for most colors.
  if (!refusal || printer === 'toCss' || !isValid(css)) return;
  const spelling = spellingFor(reader, { ...known, text: css });
  const printAdvice = reader === 'input' ? 'use toHex()' : 'use toHex8() or toRgbString()';
  inspection.report({
    start,
    end,
    rule: 'usable-color',
    kind: reader,
    reason: `${subjectOf(known)} ${refusal.outcome}`,
    advice: printer ? printAdvice : spelling ? `write ${spelling}` : refusal.advice,
    repair: spelling && isInPlace ? { start, end, text: spelling } : undefined,
    isLikely: refusal.isLikely,
    readByNative: refusal.readByNative,
  });
}

function adviceOnDigits(known: KnownText, digits: string): string {
  const alpha = parseInt(digits, 16) / 255;
  const color = colorOf(known);
  if (known.printer) return `use alpha(${+alpha.toFixed(2)}) before ${known.printer}()`;
  if (color) return `write ${toHex(color)}${digits}`;
  return `write color-mix(in srgb, ${shown(known.text)} ${Math.round(alpha * 100)}%, transparent)`;
}

/** CSS cuts a value into tokens before it puts variables in, so it does not matter what the variable holds. */
export const describeDigitsAfter = (variable: string, digits: string): string =>
  `${digits} after ${shown(variable)} is a token of its own, not an alpha`;

/** Checks a color that is followed by two hex digits, which are meant as its alpha. */
export function inspectAppendedDigits(inspection: Inspection, known: KnownText, digits: string): void {
  const { text, start, end, printer } = known;
  const isWord = /^[a-z-]+$/i.test(text);
  // System colors and keywords are everyday words, such as field and menu.
  if (isWord && !/^(?:transparent|currentcolor)$/i.test(text) && !lookUp(COLOR_NAMES, text.toLowerCase())) return;
  if (isSixDigitHex(text) || !isValid(text)) return;
  const isVariable = /^\s*var\(/i.test(text);
  inspection.report({
    start,
    end,
    rule: isVariable && inspection.judgesVariables ? 'valid-variable' : 'usable-color',
    kind: 'appendedDigits',
    reason: isVariable
      ? describeDigitsAfter(text, digits)
      : `${subjectOf(known)} is not ${printer === 'toCss' ? 'always ' : ''}six-digit hex, so ${digits} after it is no alpha`,
    advice: adviceOnDigits(known, digits),
    // A name and a number may make a key of a theme, such as gray50.
    isLikely: printer === 'toCss' || isWord,
  });
}

/** Checks a CSS value that ends as `var(--brand)80` does, unless the host judges such values itself. */
export function inspectDigitsAfterVariable(inspection: Inspection, { text, start, place }: FoundValue): void {
  if (inspection.judgesVariables || !inspection.rules.has('usable-color')) return;
  if (place !== 'only' && place !== 'among') return;
  const found = /(var\(--[\w-]+\))([\da-f]{2})$/i.exec(text);
  if (!found || checkValue(text, place, {}).length) return;
  inspectAppendedDigits(inspection, { text: found[1], start: start + found.index, end: start + text.length }, found[2]);
}

interface Tag {
  readonly name: string;
  readonly attributes: readonly { readonly name: string; readonly value: Written }[];
}

/** Checks the value of an `<input type="color">` in markup. */
export function inspectColorInput(inspection: Inspection, { name, attributes }: Tag): void {
  if (name !== 'input' && name !== 'INPUT') return;
  const valueOf = (wanted: string): Written | undefined =>
    attributes.find((attribute) => attribute.name.toLowerCase() === wanted)?.value;
  // These two attributes are there for the browsers that take any color.
  if (valueOf('type')?.text.toLowerCase() !== 'color' || valueOf('alpha') || valueOf('colorspace')) return;
  // A bound value stands once for each text that it may give.
  for (const attribute of attributes)
    if (attribute.name.toLowerCase() === 'value') inspectColorFor(inspection, 'input', knownInPlace(attribute.value));
}
