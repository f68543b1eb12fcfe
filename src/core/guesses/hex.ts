/** Whether `#…` is a spoiled hex color, and not an id, an anchor or an issue's number. */
export function isLikelyHex(word: string): boolean {
  const body = word.replace(/^#+/, '');
  const strays = body.replace(/[\da-f]/gi, '').length;
  if (body.length > 10 || !body) return false;
  if (!strays || /^(.)\1\1/i.test(body)) return true;
  // A word with a number at its end is an id: #tab1, #card2.
  if (/^[a-z]{3,}\d+$/i.test(body) && !/(.)\1/.test(body) && body.length !== 6) return false;
  const looksNumeric = /\d|([a-f])\1/i.test(body);
  return strays === 1
    ? (looksNumeric && body.length > 2) || body.length > 5
    : strays === 2 && looksNumeric && body.length > 5 && /\d/.test(body);
}

/** Hex digits that lack their `#`, and could be no count or length. */
export const isBareHex = (word: string): boolean => /^(?:[\da-f]{6}|[\da-f]{8}|000|([a-f])\1\1)$/i.test(word);
