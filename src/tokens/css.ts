// The custom properties that the root element of a page has, as far as the stylesheets alone can tell.
import { type AtRule, type Container, type CssSyntaxError, parse, type Root, type Rule } from 'postcss';
import { MAX_DEPTH } from '../core/grammar/limits.js';
import { describe, shorten } from '../core/text.js';
import { printable, syntaxError } from './saved-file.js';

/** Throws a `SyntaxError` with the line and column. */
export function parseCss(text: string): Root {
  try {
    // Otherwise PostCSS would open the source map that a comment names.
    return parse(text, { map: { prev: false } });
  } catch (error) {
    const { reason, line, column } = error as CssSyntaxError;
    throw syntaxError('CSS', reason ?? `${error as Error}`, line, column);
  }
}

const ROOTS = /:root|:host(?![\w(-])|(?<![\w.#-])(?:html|body)(?![\w-])|[&*]/g;
const DARK_CLASSES = /\.dark(?:-theme|-mode)?(?![\w-])|\[data-[\w-]+=dark\]/g;

const normalize = (selector: string): string => selector.replace(/["']/g, '').replace(/\s+/g, ' ').trim();

/** How the rules of a block stand to the root element. Of two declarations, the one with the higher rank wins. */
interface Standing {
  /** Whether its declarations are those of the root element. */
  readonly isOnRoot: boolean;
  readonly isLaidOver: boolean;
  readonly isLayered: boolean;
}

export interface CssReading {
  readonly properties: Map<string, string>;
  /** The scheme that `light-dark()` goes by. */
  readonly scheme: 'light' | 'dark';
  readonly faults: string[];
}

export function readCss(
  sheets: readonly Root[],
  selector: string | undefined,
  scheme: 'light' | 'dark' | undefined,
): CssReading {
  const winners = new Map<string, { value: string; rank: number }>();
  // A sheet without a media query for it switches to dark by a class.
  const hasSchemeQuery = sheets.some(
    (sheet) =>
      sheet.walkAtRules('media', ({ params }) => (params.includes('prefers-color-scheme') ? false : undefined)) ===
      false,
  );
  const wanted = selector ? normalize(selector) : '';
  const overlay = selector ? wanted.replace(ROOTS, '') : scheme === 'dark' && !hasSchemeQuery ? DARK_CLASSES : '';
  const withoutOverlay = (text: string): string =>
    typeof overlay === 'string'
      ? text.split(new RegExp(`${overlay.replace(/\W/g, '\\$&')}(?![\\w-])`)).join('')
      : text.replace(overlay, '');
  let usesOverlay = false;
  let otherSelector: string | undefined;

  /** Whether one selector matches the root, and if so whether it needs the overlay for that. */
  function match(written: string): 'root' | 'overlay' | undefined {
    const text = normalize(written);
    if (overlay && selector && text === wanted) return 'overlay';
    const negations = text.match(/:not\([^()]*\)/g) ?? [];
    if (negations.some((negation) => withoutOverlay(negation) !== negation)) return undefined;
    const positive = text.replace(/:not\([^()]*\)/g, '');
    const [, before = '', list, after] = /^([^()]*):(?:where|is|host)\(([^()]*)\)([^()]*)$/.exec(positive) ?? [];
    const choices = list === undefined ? [positive] : list.split(',').map((each) => before + each.trim() + after);
    const rests = choices.map((each) => each.replace(ROOTS, ''));
    return rests.some((rest) => rest.trim() && !withoutOverlay(rest).trim())
      ? 'overlay'
      : rests.includes('')
        ? 'root'
        : undefined;
  }

  function isMet(query: string): boolean {
    const rest = query.replace(
      new RegExp(`\\(\\s*prefers-color-scheme\\s*:\\s*${scheme ?? 'light'}\\s*\\)|\\b(?:only|screen|all|and)\\b`, 'gi'),
      '',
    );
    return rest.split(',').some((each) => !each.trim());
  }

  function standingIn(block: AtRule | Rule, outer: Standing): Standing | undefined {
    if (block.type === 'rule') {
      const matches = block.selectors.map(match);
      const isLaidOver = matches.includes('overlay');
      usesOverlay ||= isLaidOver;
      if (isLaidOver || matches.includes('root'))
        return { ...outer, isOnRoot: true, isLaidOver: outer.isLaidOver || isLaidOver };
      if (block.some((node) => node.type === 'decl' && node.prop.startsWith('--')))
        otherSelector ??= block.selectors[0];
      return undefined;
    }
    const name = block.name.toLowerCase();
    if (name === 'theme' || name === 'layer')
      return { ...outer, isLayered: true, isOnRoot: outer.isOnRoot || name === 'theme' };
    const isDarkVariant =
      name === 'variant' && block.params === 'dark' && (scheme === 'dark' || !!selector?.includes('dark'));
    usesOverlay ||= isDarkVariant;
    if (isDarkVariant) return { ...outer, isLaidOver: true };
    return (name === 'media' && isMet(block.params)) || (name === 'supports' && !/^not\b/i.test(block.params))
      ? outer
      : undefined;
  }

  function offer(name: string, value: string, rank: number): void {
    if (rank >= (winners.get(name)?.rank ?? -1)) winners.set(name, { value, rank });
  }

  function visit(block: Container, standing: Standing, depth: number): void {
    const { isOnRoot, isLaidOver, isLayered } = standing;
    for (const node of block.nodes ?? []) {
      if (node.type === 'decl') {
        if (isOnRoot && /^--|^color-scheme$/.test(node.prop))
          offer(node.prop, node.value, 4 * +!!node.important + 2 * +isLaidOver + +!isLayered);
      } else if (node.type === 'atrule' && node.name === 'property')
        node.walkDecls('initial-value', ({ value }) => offer(node.params, value, -1));
      else if (node.type !== 'comment' && depth < MAX_DEPTH) {
        const inner = standingIn(node, standing);
        if (inner) visit(node, inner, depth + 1);
      }
    }
  }

  for (const sheet of sheets) visit(sheet, { isOnRoot: false, isLaidOver: false, isLayered: false }, 0);
  const isDark = /^(?:only )?dark$/.test(winners.get('color-scheme')?.value ?? '');
  winners.delete('color-scheme');
  const faults = [];
  if (overlay && selector && !usesOverlay) faults.push(`no rule has the selector ${describe(selector)}`);
  else if (!winners.size && otherSelector)
    faults.push(
      `no custom property is set on :root: pass a selector, such as '${shorten(printable(normalize(otherSelector)), 200)}'`,
    );
  return {
    properties: new Map([...winners].map(([name, { value }]) => [name, value])),
    scheme: scheme ?? (isDark ? 'dark' : 'light'),
    faults,
  };
}
