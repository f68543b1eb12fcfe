// Every field that takes colors reads them here, so all give the same warnings and suggestions.
import { type Color, type ColorParseError, tryColor } from 'truehue';
import { respell, unwrap } from '../../src/core/parse/pasted.js';
import { element } from './dom.js';
import { fault, type Note, showNotes } from './field.js';

interface Reading {
  readonly color?: Color;
  readonly notes: Note[];
}

interface Demands {
  /** Why a translucent color will not do, if it will not. */
  readonly whyOpaque?: string;
}

const MAX_LISTED = 32;
const EXCERPT = 40;

/** The text, with the place of its fault marked. */
function marked(text: string, { offset, code }: ColorParseError): HTMLElement {
  const word = (/^[^\s(),/]*/.exec(text.slice(offset)) as string[])[0];
  const length = code === 'INVALID_HEX' && offset ? 1 : word.length || 1;
  return element(
    'span',
    { className: 'source' },
    text.slice(Math.max(0, offset - EXCERPT), offset),
    element('mark', {}, text.slice(offset, offset + Math.min(length, EXCERPT)) || ' '),
    text.slice(offset + length, offset + length + EXCERPT),
  );
}

/** Mode 'strict' finds what a browser would clamp. It reads only plain CSS, so pasted text is made that first. */
function findClamping(text: string): { plain: string; error: ColorParseError } | undefined {
  const asCss = respell(unwrap(text.replace(/\/\*.*?\*\//g, ' ')));
  const withoutCommas = asCss.replace(/\(([^(),]+),([^(),]+),([^(),]+)(?:,([^(),]+))?\)/g, (_, ...parts: string[]) => {
    const [first, second, third, alpha] = parts.slice(0, 4).map((part) => part?.trim());
    return `(${first} ${second} ${third}${alpha ? ` / ${alpha}` : ''})`;
  });
  const found = [asCss, withoutCommas].flatMap((plain) => {
    const result = tryColor(plain, { mode: 'strict' });
    return !result.ok && result.error.code === 'OUT_OF_RANGE' ? [{ plain, error: result.error }] : [];
  });
  return found.find(({ error }) => error.suggestion) ?? found[0];
}

/** A browser clips a color outside sRGB, where a conversion lowers its chroma. */
function gamutRemark(color: Color): Note[] {
  const [painted, converted] = [color.toHex({ gamut: 'clip' }), color.toHex()];
  if (painted === converted) return [];
  const text = `Outside sRGB: an sRGB screen paints it as ${painted}, but converted to hex it is ${converted}`;
  return [{ kind: 'remark', text }];
}

/** `inField` gives the field's whole text, with another in the place of this color's. */
function readColor(text: string, inField: (repair: string) => string, { whyOpaque }: Demands): Reading {
  const noteOf = (kind: Note['kind'], source: string, error: ColorParseError): Note => ({
    kind,
    text: error.reason,
    subject: marked(source, error),
    suggestion: error.suggestion ? { shown: error.suggestion, whole: inField(error.suggestion) } : undefined,
  });
  const result = tryColor(text);
  if (!result.ok) return { notes: [text.trim() ? noteOf('fault', text, result.error) : fault('Type a color')] };
  const color = result.value;
  if (whyOpaque && color.getAlpha() < 1) return { notes: [fault(`${text.trim()} must be opaque, since ${whyOpaque}`)] };
  const clamping = findClamping(text);
  return {
    color,
    notes: [...(clamping ? [noteOf('warning', clamping.plain, clamping.error)] : []), ...gamutRemark(color)],
  };
}

/** The color in a field. What there is to say about it goes below the field. */
export function readColorField(input: HTMLInputElement, demands: Demands = {}): Color | undefined {
  const { color, notes } = readColor(input.value, (repair) => repair, demands);
  showNotes(input, notes);
  return color;
}

/** Splits at the commas that are outside brackets. */
function splitColors(text: string): string[] {
  const colors = [''];
  let depth = 0;
  for (const character of text) {
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    if (character === ',' && depth <= 0) colors.push('');
    else colors[colors.length - 1] += character;
  }
  return colors.map((color) => color.trim()).filter(Boolean);
}

/** The same for a field of colors with commas between them. */
export function readColorListField(input: HTMLInputElement, demands: Demands = {}): Color[] | undefined {
  const texts = splitColors(input.value);
  const readings =
    texts.length && texts.length <= MAX_LISTED
      ? texts.map((text, at) => readColor(text, (repair) => texts.with(at, repair).join(', '), demands))
      : [{ notes: [fault(`Type from 1 to ${MAX_LISTED} colors, with commas between them`)] }];
  const isValid = showNotes(
    input,
    readings.flatMap(({ notes }) => notes),
  );
  return isValid ? readings.flatMap(({ color }: Reading) => color ?? []) : undefined;
}
