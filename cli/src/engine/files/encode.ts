// Edits of a decoded text, made in the bytes that it came from. Every other byte stays.
import type { Replacement } from '../../../../src/check/index.js';
import { type Encoding, encodingOf, rawTextOf } from './decode.js';

/** A replacement by lines and columns, which count from 1 and are the same before and after decoding. */
export interface PlacedEdit extends Replacement {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

/** Gives the offset in the bytes of each offset in their text. They must be asked for in order. */
function createByteFinder(bytes: Buffer, text: string, encoding: Encoding): (offset: number) => number {
  if (encoding !== 'utf-8') return (offset) => offset * (encoding === 'latin1' ? 1 : 2);
  // A stray byte has a stand-in of another length, but each ASCII character is one byte that is ASCII too.
  let [inText, inBytes] = [0, 0];
  return (offset) => {
    for (let at = inText; at < offset; at++) {
      if (text.charCodeAt(at) > 127) continue;
      while (bytes[inBytes] > 127) inBytes++;
      [inText, inBytes] = [at + 1, inBytes + 1];
    }
    return inBytes + Buffer.byteLength(text.slice(inText, offset));
  };
}

function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8' || encoding === 'latin1') return Buffer.from(text, encoding);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** The edits are in order, and apart. */
export function withEdits(bytes: Buffer, edits: readonly PlacedEdit[]): Buffer {
  const encoding = encodingOf(bytes);
  const text = rawTextOf(bytes, encoding);
  const lineEnds = [...text.matchAll(/\r\n?|\n/g)];
  const starts = [Number(text.startsWith('\ufeff')), ...lineEnds.map(({ 0: end, index }) => index + end.length)];
  const byteAt = createByteFinder(bytes, text, encoding);
  const parts: Buffer[] = [];
  let copied = 0;
  for (const { line, column, endLine, endColumn, text: added } of edits) {
    parts.push(bytes.subarray(copied, byteAt(starts[line - 1] + column - 1)));
    parts.push(encode(added.replaceAll('\n', lineEnds[line - 1]?.[0] ?? '\n'), encoding));
    copied = byteAt(starts[endLine - 1] + endColumn - 1);
  }
  return Buffer.concat([...parts, bytes.subarray(copied)]);
}
