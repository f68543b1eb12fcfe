// Changes to markup's text that leave every other character in its place.
import { decodeHTML } from 'entities/decode';
import { holeOf, type Written } from '../../../../../src/check/index.js';

export const between = (source: string, start: number, end: number): Written => ({
  text: source.slice(start, end),
  start,
});

export const blankOf = (text: string): string => ' '.repeat(text.length);

export const unquoted = ({ text, start }: Written): Written =>
  /^["']/.test(text) ? { text: text.slice(1, -1), start: start + 1 } : { text, start };

const REFERENCE = /&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi;
const REFERENCES = new RegExp(`(?:${REFERENCE.source})+`, 'gi');
const XML_ENTITIES = new Map(Object.entries({ quot: '"', apos: "'", amp: '&', lt: '<', gt: '>' }));

function decodeReference(_reference: string, hex?: string, decimal?: string, name?: string): string {
  if (name) return XML_ENTITIES.get(name) ?? '_';
  const code = hex ? parseInt(hex, 16) : Number(decimal);
  return code < 128 ? String.fromCharCode(code) : '_';
}

/** A letter beyond ASCII as a CSS escape of the same length, if there is one. */
function escapeLetter(reference: string): string {
  const [letter, more] = decodeHTML(reference);
  const digits = (letter.codePointAt(0) ?? 0).toString(16).padStart(reference.length - 2, '0');
  return !more && letter > '~' && digits.length === reference.length - 2 && digits.length <= 6
    ? `\\${digits} `
    : reference;
}

/** Pads each decoded mark on the side where space does no harm. A reference within a word becomes a hole. */
export function withoutEntities({ text, start }: Written): Written {
  let isInString = false;
  const decoded = text.replace(REFERENCES, (references: string, ...rest: unknown[]) => {
    const at = rest.at(-2) as number;
    const letters = references.replace(REFERENCE, escapeLetter);
    if (!letters.includes('&') && /--[\w-]*$/.test(text.slice(Math.max(at - 100, 0), at))) return letters;
    const marks = references.replace(REFERENCE, decodeReference);
    if (/[\w.%-]/.test(marks)) return holeOf(references.length);
    const hasLoneQuote = marks.split(/["']/).length % 2 === 0;
    if (hasLoneQuote) isInString = !isInString;
    const leadsText = marks.endsWith('#') || (hasLoneQuote && isInString);
    return leadsText ? marks.padStart(references.length) : marks.padEnd(references.length);
  });
  return { text: decoded, start };
}
