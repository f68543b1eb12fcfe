// What the words of a token's name say about its use.

/** Makes a test for one of the words in a list. */
export function oneOf(list: string): (word: string | undefined) => boolean {
  let words: Set<string | undefined> | undefined;
  return (word) => (words ??= new Set(list.split(' '))).has(word);
}

export const isState = /* @__PURE__ */ oneOf('hover hovered active pressed clicked focus focused selected checked');
export const isTextWord = /* @__PURE__ */ oneOf('fg text');

/** WCAG 1.4.3 asks nothing of inactive controls, and a placeholder's name does not say which field it lies in. */
const isExemptWord = /* @__PURE__ */ oneOf('disabled placeholder');
const isGraphicWord = /* @__PURE__ */ oneOf(
  'border icon icons shadow ring stroke divider separator underline decoration caret cursor thumb track knob ' +
    'scrollbar slider switch progress spinner skeleton ruler minimap whitespace logo',
);
const isWritingWord = /* @__PURE__ */ oneOf('content link heading ink');

/** A name's words in lower case, with one spelling for each role and without the words that add nothing. */
export function wordsOf(name: string): string[] {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .replace(/((?:fore|back)ground)(\d)/g, '$1-$2')
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && word !== 'default' && word !== 'rest')
    .map((word) => (word === 'foreground' ? 'fg' : word === 'background' ? 'bg' : word));
  // As in CSS, `color` means text when it ends a name, and is not part of `background-color` or `text-color`.
  const end = isState(words.at(-1)) ? words.length - 2 : words.length - 1;
  const isRole = (at: number): boolean => at === end && words[at - 1] !== 'bg' && !isTextWord(words[at - 1]);
  return words.filter((word, at) => word !== 'color' || isRole(at));
}

/** Where the last word stands that passes `test`, or -1. */
export const lastPlace = (words: readonly string[], test: (word: string) => boolean): number =>
  words.map(test).lastIndexOf(true);

/** The state that a name is for, in one spelling, and its other words. What is `checked` holds a mark, and no text. */
export function splitState(words: readonly string[]): { state: string; rest: string[] } | undefined {
  const at = lastPlace(words, isState);
  if (at < 0 || words[at] === 'checked') return undefined;
  return { state: words[at].replace(/ed$/, ''), rest: words.filter((_, place) => place !== at) };
}

/** Whether the color is for a graphic, or for text that need not be readable. */
export function isExempt(words: readonly string[]): boolean {
  // `button-outline-fg` is the text of an outlined button.
  const isOutline = words.lastIndexOf('outline') > lastPlace(words, (word) => word === 'bg' || isTextWord(word));
  return isOutline || words.some((word) => isExemptWord(word) || isGraphicWord(word));
}

/** Whether text may lie on the color. */
export function canBeBackground(words: readonly string[]): boolean {
  if (isExempt(words)) return false;
  const text = lastPlace(words, isTextWord);
  const background = words.lastIndexOf('bg');
  if (text >= 0) return background > text && !words.includes('on', text);
  return background >= 0 || !(words.includes('on') || isWritingWord(words.at(-1)));
}
