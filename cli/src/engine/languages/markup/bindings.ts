// Attributes and properties whose values a framework computes.
import {
  type BindingTarget,
  holeOf,
  inspectValue,
  placeOfProperty,
  type Span,
  type Written,
} from '../../../../../src/check/index.js';
import type { SourceFile } from '../language.js';
import { inspectExpression } from '../script/expression.js';
import { scanNames } from '../text/scan.js';
import { defineBefore } from './element.js';
import { unquoted } from './text.js';

/** The span of `{…}` or its like, and the code in it. */
export interface Interpolation extends Span {
  readonly code: Written;
}

export function inspectProperty(file: SourceFile, property: string, value: Written): void {
  if (property.startsWith('--')) defineBefore(file, property, value);
  scanNames(file.notes, value);
  inspectValue(file, { ...value, property, place: placeOfProperty(property) });
}

export function inspectBinding(file: SourceFile, code: Written, target: BindingTarget): void {
  inspectExpression(file, code, target);
  if (!('property' in target) || !target.property.startsWith('--')) return;
  // A custom property is defined even where only the running page knows its value.
  const isLiteral = /^(?:'[^']*'|"[^"]*")$/.test(code.text);
  defineBefore(file, target.property, isLiteral ? unquoted(code) : { text: '', start: code.start });
}

/** An event's handler may be several statements, which a function around them makes one expression. */
export function inspectHandler(file: SourceFile, { text, start }: Written): void {
  const head = '() => {';
  inspectExpression(file, { text: `${head}${text}\n}`, start: start - head.length });
}

/** What an interpolation is the whole value of, given the text on both sides of it. */
function targetBetween(before: string, after: string, outer: BindingTarget): BindingTarget | undefined {
  const attribute = 'attribute' in outer ? outer.attribute : undefined;
  if (attribute === 'class' || !(before + after).trim()) return outer;
  if (attribute !== 'style' || !/^\s*(?:;|!important|$)/.test(after)) return undefined;
  const declaration = before.slice(before.lastIndexOf(';') + 1);
  const property = /^\s*([\w-]+)\s*:\s*$/.exec(declaration)?.[1];
  if (property) return { property };
  return declaration.trim() ? undefined : outer;
}

/** Checks the interpolations of a value, and gives its text with holes in their places. */
export function inspectInterpolations(
  file: SourceFile,
  value: Written,
  interpolations: readonly Interpolation[],
  target: BindingTarget,
): Written {
  const texts = [value.start, ...interpolations.map(({ end }) => end)].map((from, index) =>
    value.text.slice(from - value.start, (interpolations[index]?.start ?? Infinity) - value.start),
  );
  let text = texts[0];
  for (const [index, { code, start, end }] of interpolations.entries()) {
    const before = index > 0 ? `$${texts[index]}` : texts[index];
    const after = index < interpolations.length - 1 ? `${texts[index + 1]}$` : texts[index + 1];
    inspectExpression(file, code, targetBetween(before, after, target));
    text += holeOf(end - start) + texts[index + 1];
  }
  return { text, start: value.start };
}
