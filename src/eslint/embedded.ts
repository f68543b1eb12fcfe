import { placeOfProperty, type Place } from '../stylesheet/places.js';
import { partOf, type Written } from './written.js';

// Finds the CSS values inside longer strings: styled templates, markup and Tailwind's classes.

export interface WrittenDeclaration {
  readonly property: string;
  readonly value: Written;
}

/** The declarations directly between a pair of braces, and the text before the opening one. */
export interface WrittenRule {
  readonly head: string;
  readonly declarations: WrittenDeclaration[];
  /** Where the last hole stands that may add declarations, or -1. */
  lastMixin: number;
}

/** Blanks out comments, strings and addresses, which may hold any mark. */
const blankOpaque = (text: string): string =>
  text.replace(/\/\*[^]*?(?:\*\/|$)|url\([^)]*\)?|"[^"\n]*"|'[^'\n]*'|(?<![:\w])\/\/.*/g, (found) =>
    (found[0] === '/' ? ' ' : '$').padEnd(found.length, found[0] === '/' ? ' ' : '_'),
  );

export function rulesIn({ text, start }: Written): WrittenRule[] {
  const plain: Written = { text: blankOpaque(text), start };
  const rules: WrittenRule[] = [{ head: '', declarations: [], lastMixin: -1 }];
  const open = [...rules];
  for (const { 1: statement, 2: mark, index } of plain.text.matchAll(/([^;{}]*)([;{}]|$)/g)) {
    const rule = open[open.length - 1];
    const found = mark === '{' ? null : /^([\s$_]*\s)?([\w-]+)\s*:\s*/.exec(statement);
    if (/^\s*\$/.test(statement) && mark !== '{') rule.lastMixin = start + index;
    if (found) {
      const end = statement
        .trimEnd()
        .replace(/!\s*important$/i, '')
        .trimEnd().length;
      rule.declarations.push({ property: found[2], value: partOf(plain, index + found[0].length, index + end) });
    }
    if (mark === '{') {
      open.push({ head: statement, declarations: [], lastMixin: -1 });
      rules.push(open[open.length - 1]);
    } else if (mark === '}' && open.length > 1) open.pop();
  }
  return rules;
}

export interface WrittenAttribute {
  readonly element: string;
  readonly name: string;
  readonly value: Written;
}

/** The quoted attributes in markup. A `<style>` element counts as a `style` attribute. */
export function attributesIn(markup: Written): WrittenAttribute[] {
  const found: WrittenAttribute[] = [];
  let element = '';
  for (const match of markup.text.matchAll(
    /<!--[^]*?(?:-->|$)|(<style\b[^<>]*>)([^<]*)|<([\w-]+)|\s([\w-]+)=(?:"([^"]*)"|'([^']*)')/g,
  )) {
    const { 0: whole, 2: sheet, 3: tag, 4: name, index } = match;
    const end = index + whole.length;
    if (tag) element = tag;
    else if (name) found.push({ element, name, value: partOf(markup, index + name.length + 3, end - 1) });
    else if (sheet) found.push({ element: '', name: 'style', value: partOf(markup, end - sheet.length, end) });
  }
  return found;
}

const ARBITRARY =
  /(?<![\w-])(?:(?:bg|text|border(?:-[a-z]{1,2})?|divide|outline|(?:inset-)?ring(?:-offset)?|(?:inset-|drop-|text-)?shadow|fill|stroke|from|via|to|accent|caret|decoration|placeholder)-\[(?:([a-z-]+):)?|\[([a-z-]+):)([^\s[\]]+)\](?!:)/g;

/** Tailwind's arbitrary values and properties, with spaces for their underscores. */
export function arbitraryValuesIn(classes: Written): { place: Place; value: Written }[] {
  return [...classes.text.matchAll(ARBITRARY)].flatMap(({ 0: whole, 1: type, 2: property, 3: value, index }) => {
    // Tailwind adds the spaces that a calculation lacks.
    if ((type && type !== 'color' && type !== 'image') || /calc\(/.test(value)) return [];
    const text = value.replace(/--[\w-]+|\$_+|_/g, (found) => (found === '_' ? ' ' : found));
    const place = property ? placeOfProperty(property) : type === 'color' ? 'only' : 'hinted';
    return [{ place, value: { text, start: classes.start + index + whole.length - value.length - 1 } }];
  });
}
