// Which notations the reader of a color takes.
import type { KnownFile } from '../facts/facts.js';
import { isPreprocessed } from '../files/kinds.js';

/** A reader takes all of `'css'`, the `'legacy'` forms with commas, `'hex'` and names, or only `'opaque hex'`. */
export type Repertoire = 'css' | 'legacy' | 'hex' | 'opaque hex';

const MARKUP = /\.(?:x?html?|svg|vue|svelte|astro)$/i;
/** HTML §2.3.6: these attributes read any text as hex digits. A color input does not read more. */
const OLD_ATTRIBUTE =
  /(?:\s(?:bgcolor|[av]?link)|<(?:font|hr)\b[^<>]*\scolor|<body\b[^<>]*\stext|<input\b[^<>]*\svalue)=["']?$/i;
const WITHOUT_QUOTES = /\s[\w:-]+=[^\s"'`{}<>=]*$/;
const OPEN_CALL = /([\w.-]+)\((?:[^()]|\([^()]*\))*$/;
const OF_CSS = /^(?:var|color-mix|light-dark|drop-shadow|[\w-]+-gradient)$/i;

export function repertoireAt({ path, text, facts }: KnownFile, offset: number): Repertoire {
  const before = text.slice(Math.max(offset - 200, 0), offset);
  if (MARKUP.test(path) && OLD_ATTRIBUTE.test(before)) return 'opaque hex';
  if (MARKUP.test(path) && WITHOUT_QUOTES.test(before)) return 'hex';
  // The functions of Sass and Less, such as `darken()`, refuse the newer spaces.
  const call = isPreprocessed(path) && OPEN_CALL.exec(before)?.[1];
  const isNative = facts.imports.some(({ specifier }) => specifier === 'react-native');
  return isNative || (call && !OF_CSS.test(call)) ? 'legacy' : 'css';
}
