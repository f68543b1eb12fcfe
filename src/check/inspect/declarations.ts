// CSS text with no parser of its own: a style attribute, `cssText`, a styled template.
import { placeOfProperty } from '../stylesheet/places.js';
import { inspectClasses } from './classes.js';
import type { Inspection } from './inspection.js';
import { inspectHashesInCss } from './raw-hashes.js';
import { inspectStyle, isExempt } from './style.js';
import { inspectValue } from './value.js';
import { partOf, type Written } from './written.js';

interface WrittenDeclaration {
  readonly property: string;
  readonly value: Written;
}

/** The declarations directly between a pair of braces, and the text before the opening one. */
interface WrittenRule {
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

function rulesIn(plain: Written): WrittenRule[] {
  const { start } = plain;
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

/** Whether any string is CSS text that sets a color, as for a <style> element or the console's `%c`. */
export const mayHoldDeclarations = (text: string): boolean =>
  /(?:^|[;{] ?|^[ \t]+)(?:[a-z-]{0,24}(?:color|background|border|shadow)|fill|stroke): ?[^;:\n]{1,200}[;}]|^(?:color|background): ?#\w+$/m.test(
    text,
  );

export function inspectDeclarations(inspection: Inspection, written: Written): void {
  inspectHashesInCss(inspection, written);
  const plain: Written = { text: blankOpaque(written.text), start: written.start };
  for (const { 0: rule, index } of plain.text.matchAll(/@apply\s[^;{}]*/g))
    inspectClasses(inspection, partOf(plain, index, index + rule.length));
  for (const { head, declarations, lastMixin } of rulesIn(plain)) {
    for (const { property, value } of declarations)
      inspectValue(inspection, { ...value, property, place: placeOfProperty(property) });
    if (isExempt(head)) continue;
    const certain = declarations.filter(({ value }) => value.start > lastMixin);
    inspectStyle(
      inspection,
      certain.map(({ property, value }) => [property.toLowerCase(), value]),
    );
  }
}
