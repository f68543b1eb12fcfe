import { isUtf8 } from 'node:buffer';

const SAMPLE_SIZE = 1024;

/** Code is mostly ASCII, so in UTF-16 without a byte-order mark every other byte tends to be zero. */
function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const length = Math.min(bytes.length, SAMPLE_SIZE);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.abs(even - odd) <= length / 16) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A stray byte leaves the other letters of UTF-8 whole, while hardly any letter of Latin-1 reads as UTF-8. */
function isMostlyIntact(utf8: string): boolean {
  const beyondAscii = utf8.match(/\P{ASCII}/gu) ?? [];
  return beyondAscii.filter((character) => character !== '\ufffd').length * 2 >= beyondAscii.length;
}

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'latin1';

export function encodingOf(bytes: Buffer): Encoding {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return utf16Of(bytes) ?? (isMarked || isUtf8(bytes) || isMostlyIntact(bytes.toString()) ? 'utf-8' : 'latin1');
}

/** With its byte-order mark and its own line ends. */
export const rawTextOf = (bytes: Buffer, encoding: Encoding): string =>
  encoding === 'latin1' || encoding === 'utf-8'
    ? bytes.toString(encoding)
    : new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);

/** The text of a file, without a byte-order mark and with `\n` ending each line. Neither moves a line or a column. */
export const decode = (bytes: Buffer): string =>
  rawTextOf(bytes, encodingOf(bytes))
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');

/** Whether decoded text is a picture, a video or the like. A stray control character does not make it so. */
export function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_SIZE);
  let controls = 0;
  for (const character of sample) if (character < '\t') controls++;
  return controls > 2 && controls > sample.length / 64;
}
