/**
 * What a terminal or a CI log would act on: control characters, line separators, bidi controls, and the bracket of
 * `##[` and `##vso[`, which open a command anywhere in a line. `::` opens one only at the start of a line, where no
 * reporter puts text from a file.
 */
const ACTIVE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]|(?<=##|##vso)\[/gu;

/** Text from a file, or its name, as one line that only shows. Each character keeps its index. */
export const harmless = (text: string): string => text.replaceAll('\t', ' ').replace(ACTIVE, '\ufffd');

/** One line of JSON that only shows, and parses to the same value. */
export const harmlessJson = (value: object | string): string =>
  JSON.stringify(value).replace(ACTIVE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
