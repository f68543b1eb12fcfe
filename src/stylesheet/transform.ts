// What both plugins do with a declaration, free of either host.
import valueParser from 'postcss-value-parser';
import { indexNames, mergeNameSets } from '../core/api/names.js';
import { checkOption, checkOptions } from '../core/arguments.js';
import { toJSON } from '../core/format/css.js';
import { explain } from '../core/parse/error.js';
import { isFailure, scanText } from '../core/parse/text.js';
import { egalAt } from '../theme/egal.js';
import { checkEgalOptions, createEgalReader } from './egal.js';
import type { PluginOptions } from './options.js';
import { placeOfProperty } from './places.js';
import { type Finding, type Pass, rewriteNodes } from './rewrite.js';

export interface Declaration {
  readonly property: string;
  readonly value: string;
  /** For a custom property or an initial value: whether `@property` registers it as a `<color>`. */
  readonly isRegistered: boolean;
  /** Whether an sRGB fallback would be needless or misplaced here. */
  readonly hasFallback: boolean;
}

/** One of the declarations that take a declaration's place. */
export interface Alternative {
  readonly value: string;
  /** An `@supports` condition under which a browser reads it. */
  readonly condition: string;
}

export interface Outcome {
  /** Fallbacks first. There are none if the declaration is to go. */
  readonly alternatives: readonly Alternative[];
  readonly problems: readonly Problem[];
}

export interface Problem extends Finding {
  readonly message: string;
  readonly isError: boolean;
}

export const isColorSyntax = (syntax: string): boolean => /<color>/.test(syntax) && !/<custom-ident>/.test(syntax);

/** Tests for the color's notation, so that properties in one notation can share a rule. */
function supportsTest(color: string): string {
  const opening = /^(?:color\(\s*[\w-]+ |(?:hwb|(?:ok)?l(?:ab|ch))\()(?!\s*from\b)/i.exec(color)?.[0].toLowerCase();
  return `(color: ${opening && !opening.includes('from') ? `${opening}0 0 0)` : color})`;
}

// Outside color properties a color can only be a hash or a function, and most values have neither.
const MAY_HOLD_COLOR = /#|(?<![\w-])(?!(?:var|calc|url)\()[\w-]+\(/i;

/** Checks the options, and gives the function that transforms one declaration. It returns nothing where there is nothing to do. */
export function createTransform(
  options: PluginOptions,
  hostOptions: readonly string[] = [],
): (declaration: Declaration) => Outcome | undefined {
  checkOptions(options, 'severity');
  for (const key of Object.keys(options))
    checkOption('an option', key, ['severity', 'names', 'egal', 'fallbacks', 'preserveCustomProps', ...hostOptions]);
  const { fallbacks, preserveCustomProps = true, egal = {} } = options;
  const severity = checkOption('severity', options.severity ?? 'warning', ['warning', 'error']);
  egalAt(0, checkEgalOptions(egal));
  const readEgal = createEgalReader(egal);
  const merged = mergeNameSets(options.names ?? []);
  // Only plainly written CSS goes into a stylesheet as it was given.
  const names = new Map(
    [...merged].map(([name, colors]) => [
      name,
      colors.map(({ text, value }) =>
        typeof text !== 'string' || isFailure(scanText(text, 'strict')) ? toJSON(value) : text.trim(),
      ),
    ]),
  );
  const nameIndex = indexNames(merged);

  return ({ property, value: source, isRegistered, hasFallback }) => {
    const place = isRegistered ? 'only' : placeOfProperty(property);
    const knowsNames = place !== 'anything';
    if ((place === 'no' || place === 'anything') && !MAY_HOLD_COLOR.test(source)) return undefined;

    const { nodes } = valueParser(source);
    const run = (stepsBack: number, lowering: Pass['lowering']): Pass & Alternative => {
      const pass: Pass = {
        source,
        names: knowsNames ? names : undefined,
        nameIndex: knowsNames ? nameIndex : undefined,
        stepsBack,
        lowering,
        readEgal,
        findings: [],
        modern: new Set(),
        spellings: 1,
      };
      const value = rewriteNodes(pass, nodes, () => place);
      const condition = [...new Set([...pass.modern].map(supportsTest))].join(' and ') || '(color: red)';
      return Object.assign(pass, { value, condition });
    };
    const lowering = fallbacks ? 'evaluate' : 'none';
    const preferred = run(0, lowering);
    if (!preserveCustomProps && preferred.findings.some(({ needsCustomProperty }) => needsCustomProperty))
      return { alternatives: [], problems: [] };

    const alternatives = [preferred];
    for (let stepsBack = 1; stepsBack < preferred.spellings; stepsBack++)
      alternatives.unshift(run(stepsBack, lowering));
    if (fallbacks && !hasFallback && alternatives[0].modern.size)
      alternatives.unshift(run(preferred.spellings - 1, 'srgb'));
    const problems = preferred.findings.map((finding) => ({
      ...finding,
      message: explain(finding),
      isError: severity === 'error' && !finding.needsCustomProperty,
    }));
    if (alternatives.length === 1 && preferred.value === source && !problems.length) return undefined;
    return {
      alternatives: alternatives.filter(({ value }, index) => value !== alternatives[index - 1]?.value),
      problems,
    };
  };
}
