import type { Rule } from 'eslint';
import { ensureContrast } from '../core/contrast/ensure.js';
import { measureContrast, requiredContrast, type ReadabilityOptions } from '../core/contrast/readability.js';
import { toCss } from '../core/format/css.js';
import { isFailure, scanText } from '../core/parse/text.js';
import type { ColorValue } from '../core/value.js';
import { keyOf, listen, toKebab, type AstNode } from './ast.js';
import { attributesIn, rulesIn } from './embedded.js';
import { attributeName, holdingOf, nameGivenBy, styleKindOf } from './holder.js';
import { NAMES_SCHEMA, readNames, type NamesOption } from './options.js';
import { cssTextKind } from './sites.js';
import { MESSAGES, reportAt, writtenText, type Written } from './written.js';

interface Options extends Pick<ReadabilityOptions, 'level' | 'formula'> {
  readonly names?: NamesOption;
}

/** A property of a style, by its CSS name. Its value is missing unless it is written out. */
type Entry = readonly [property: string, value: Written | undefined];

// WCAG asks nothing of disabled controls.
const EXEMPT = /disabled|inactive/i;

/** WCAG's large text is 24px, or 18.66px in bold. */
function isLarge(style: ReadonlyMap<string, Written | undefined>): boolean {
  const [, size = 0, unit] = /^([\d.]+)(px|pt|r?em)?$/.exec(style.get('font-size')?.text ?? '') ?? [];
  const pixels = Number(size) * (unit === 'pt' ? 4 / 3 : unit?.endsWith('em') ? 16 : 1);
  return pixels >= (/^(?:bold|bolder|[789]00)$/.test(style.get('font-weight')?.text ?? '') ? 18.66 : 24);
}

function create(context: Rule.RuleContext): Rule.RuleListener {
  const { names: namesOption, level = 'AA', formula = 'wcag' } = (context.options[0] ?? {}) as Options;
  const { names } = readNames(namesOption);
  const { text: source } = context.sourceCode;

  function colorOf(written: Written | undefined): ColorValue | undefined {
    const result = written && scanText(written.text, 'css', names);
    return result && !isFailure(result) ? result : undefined;
  }

  function judge(entries: readonly Entry[]): void {
    const style = new Map(
      entries.map(([property, value]) => [
        /^(?:background(?:-color)?|bgcolor)$/.test(property) ? 'background' : property,
        value,
      ]),
    );
    const written = style.get('color');
    const [text, background] = [colorOf(written), colorOf(style.get('background'))];
    // Transparent text is hidden on purpose, or shows the background through itself.
    if (!written || !text?.opacity || background?.opacity !== 1 || style.has('background-image')) return;
    const options: ReadabilityOptions = { level, formula, size: isLarge(style) ? 'large' : 'normal' };
    const [measured, required] = [measureContrast(text, background, options), requiredContrast(options)];
    if (measured >= required) return;
    const better = ensureContrast(text, background, required, { formula, orBest: true });
    const repair = measureContrast(better, background, options) >= required ? toCss(better) : undefined;
    const show = (contrast: number): string =>
      formula === 'apca' ? `Lc ${Math.floor(contrast)}` : `${Math.floor(contrast * 100) / 100}:1`;
    const span = { start: written.start, end: written.start + written.text.length };
    const advice = repair ? `${repair} would pass` : 'no text color passes on this background';
    reportAt(
      context,
      span,
      `the contrast is ${show(measured)}, and ${level} needs ${show(required)}; ${advice}`,
      repair && { ...span, text: repair },
    );
  }

  function visitObject(node: AstNode): void {
    const all = node.properties ?? [];
    if (!all.some((property) => keyOf(property) === 'color')) return;
    const holding = holdingOf(node);
    if (
      !styleKindOf(holding) ||
      [...holding.path, nameGivenBy(holding.holder, holding.root)].some((key) => EXEMPT.test(key ?? ''))
    )
      return;
    // A spread may replace whatever comes before it.
    const properties = all.slice(all.findLastIndex(({ type }) => type === 'SpreadElement') + 1);
    judge(
      properties.map((property) => {
        const value = property.value as AstNode;
        return [toKebab(keyOf(property)), value.type.endsWith('Literal') ? writtenText(value, source) : undefined];
      }),
    );
  }

  function visitText(written: Written): void {
    for (const { head, declarations, lastMixin } of rulesIn(written))
      if (!EXEMPT.test(head))
        judge(
          declarations
            .filter(({ value }) => value.start > lastMixin)
            .map(({ property, value }) => [property.toLowerCase(), value]),
        );
  }

  function visitAttribute(node: AstNode): void {
    const value = node.value as AstNode | null;
    if (value?.type.endsWith('Literal') && attributeName(node) === 'style') visitText(writtenText(value, source));
  }

  return listen(context, {
    ObjectExpression: visitObject,
    JSXAttribute: visitAttribute,
    VAttribute: visitAttribute,
    TaggedTemplateExpression({ tag, quasi }) {
      const kind = cssTextKind(tag, []);
      const written = kind && writtenText(quasi as AstNode, source);
      if (!written) return;
      if (kind === 'declarations') visitText(written);
      else for (const { name, value } of attributesIn(written)) if (name === 'style') visitText(value);
    },
  });
}

export const readable: Rule.RuleModule = {
  meta: {
    type: 'suggestion',
    docs: { description: 'Require enough contrast between text and its background', recommended: true },
    hasSuggestions: true,
    messages: MESSAGES,
    schema: [
      {
        type: 'object',
        properties: { level: { enum: ['AA', 'AAA'] }, formula: { enum: ['wcag', 'apca'] }, names: NAMES_SCHEMA },
        additionalProperties: false,
      },
    ],
  },
  create,
};
