// Files as people save them: with a byte-order mark, in UTF-16, with comments and trailing commas.
import JSON5 from 'json5';
import { shorten } from '../core/text.js';

type Decoder = new (encoding: string, options: { fatal: boolean }) => { decode(bytes: Uint8Array): string };

export const isBytes = (source: unknown): source is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(source) || Object.prototype.toString.call(source) === '[object ArrayBuffer]';

/** JSON and CSS begin with an ASCII character, so even without a mark a zero byte gives UTF-16 away. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

/** The text of a file. Throws a `SyntaxError` if its encoding is unknown. */
export function textOf(source: string | ArrayBuffer | ArrayBufferView): string {
  if (typeof source === 'string') {
    if (source.slice(0, 4).includes('\0'))
      throw new SyntaxError('the text looks like UTF-16 that was read as UTF-8: pass the bytes instead');
    return source.replace(/^\ufeff+/, '');
  }
  const bytes = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const { TextDecoder } = globalThis as unknown as { TextDecoder: Decoder };
  let text: string;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    text = '\0';
  }
  if (text.slice(0, 4).includes('\0')) throw new SyntaxError('the file is neither UTF-8 nor UTF-16: save it as UTF-8');
  return textOf(text);
}

/** A file's text, made safe for a message. */
export const printable = (text: string): string => text.replace(/\p{C}/gu, '\ufffd');

export function syntaxError(language: string, cause: string, line?: number, column?: number): SyntaxError {
  const shown = shorten(printable(cause), 80);
  return Object.assign(new SyntaxError(`the text is not ${language}: ${shown} at line ${line}, column ${column}`), {
    line,
    column,
  });
}

/** Throws a `SyntaxError` with the line and column. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // The tolerant parser is many times slower, so it comes second.
  }
  try {
    return JSON5.parse(text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    throw syntaxError('JSON', message.replace(/^JSON5: | at \d+:\d+$/g, ''), lineNumber, columnNumber);
  }
}
