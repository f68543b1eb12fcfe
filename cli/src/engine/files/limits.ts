/** A larger file is not checked. */
export const MAX_BYTES = 2 * 1024 * 1024;
/** Parsers recurse, and a native one that runs out of stack ends the process. */
export const MAX_DEPTH = 500;

/** Whether brackets nest deeper than the limit. Those in strings count too, which the limit leaves room for. */
export function hasDeepBrackets(source: string): boolean {
  let depth = 0;
  for (let index = 0; index < source.length; index++) {
    const character = source[index];
    if (character === '(' || character === '[' || character === '{') depth++;
    else if (depth > 0 && (character === ')' || character === ']' || character === '}')) depth--;
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}

/** Of a larger file, not even the variables are looked for. */
export const MAX_SCANNED_BYTES = 16 * 1024 * 1024;
