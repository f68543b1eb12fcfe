// What a server or a build fills in before a browser sees the page.
import { holeOf, type Written } from '../../../../../src/check/index.js';
import { blankOf } from './text.js';

/** A match stops at the next opening mark, so that unclosed tags cost linear time. */
const tagOf = (open: string, close: string): string => `${open}(?:(?!${open})[^])*?${close}`;

export const TEMPLATE_TAG = new RegExp(
  [
    tagOf('\\{\\{\\{', '\\}\\}\\}'),
    tagOf('\\{\\{', '\\}\\}'),
    tagOf('\\{%', '%\\}'),
    tagOf('\\{#\\s', '#\\}'),
    tagOf('\\{!!', '!!\\}'),
    tagOf('<%', '%>'),
    tagOf('<\\?', '\\?>'),
    tagOf('\\[%', '%\\]'),
  ].join('|'),
  'g',
);

// `%PUBLIC_URL%`, `__COLOR__`, and the merge tags of mail, `*|COLOR|*`.
const NAMED_PLACEHOLDER = /%%?[A-Za-z_]\w{2,}%%?|\b__[A-Z]\w*__\b|\*\|[\w:]+\|\*/g;

const toHole = ({ length }: string): string => holeOf(length);

export const withoutTemplateTags = (markup: string): string => markup.replace(TEMPLATE_TAG, toHole);

/** In an attribute, braces can only be a placeholder. */
export const withoutPlaceholders = ({ text, start }: Written): Written => ({
  text: text.replace(/\$?\{[^{}]*\}/g, toHole).replace(NAMED_PLACEHOLDER, toHole),
  start,
});

/** Whether a script or a stylesheet may need a template engine to become valid. The last marks are Razor's and Smarty's. */
export const mayBeTemplate = (code: string): boolean =>
  /\{[{%$]|\{#\s|\{!!|<[%?#]|\[%|\$\{|%[A-Z_]{3,}%|\*\||<!--#|@[A-Z(]|@(?:if|json|foreach)\b/.test(code);

/** Tags that steer the template, and write nothing. */
const STEERING_TAG =
  /^(?:\{[%#]|<%(?![=-])|<\?php\s+(?!echo|print)|\{\{[-~\s]*(?:[#/^!]|(?:if|else|end|range|with)\b))/;

/** As `withoutTemplateTags`, but a tag that only steers parts two words, unless it stands inside one: `bg-{% if a %}red`. */
export const withWordsParted = (markup: string): string =>
  markup
    .replace(TEMPLATE_TAG, (tag) => (STEERING_TAG.test(tag) ? '\ufffe'.repeat(tag.length) : toHole(tag)))
    .replace(/[^\s"']+/g, (run) => run.replace(/\ufffe+/g, /-\ufffe|\ufffe[-\d]/.test(run) ? toHole : blankOf));

/** In code, a tag between statements becomes space, and any other a hole. */
export function codeWithoutTemplateTags({ text, start }: Written): Written {
  let [lastEnd, lastMark] = [0, ';'];
  const plain = text.replace(TEMPLATE_TAG, (tag: string, index: number) => {
    lastMark = text.slice(lastEnd, index).trimEnd().at(-1) ?? lastMark;
    lastEnd = index + tag.length;
    const standsAlone = STEERING_TAG.test(tag) || /[\r\n]/.test(text[lastEnd] ?? '\n');
    return standsAlone && ';{}'.includes(lastMark) ? blankOf(tag) : toHole(tag);
  });
  return { text: plain.replace(NAMED_PLACEHOLDER, toHole), start };
}
