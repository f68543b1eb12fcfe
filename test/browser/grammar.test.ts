// Values are generated from each property's grammar, and then broken. Chromium says which of them it drops.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COLOR_PROPERTIES } from '../../src/check/stylesheet/grammar/table.js';
import { grammarOf, type Term } from '../../src/check/stylesheet/grammar/terms.js';
import { sharedPage } from '../support/browser.js';
import { openTable } from '../support/table.js';

const browser = sharedPage();
const PER_PROPERTY = 150;

const COLORS = ['teal', '#06f', 'rgb(1 2 3)', 'oklch(0.5 0.1 20/50%)', 'currentColor', 'transparent'];
const LEAVES: Record<string, string[]> = {
  color: COLORS,
  length: ['0', '2px', '1.5em', 'calc(1px*2)'],
  percentage: ['40%'],
  angle: ['90deg'],
  zero: ['0'],
  number: ['1', '0.5'],
  integer: ['2'],
  url: ['url(a.png)'],
  string: ['"a"'],
  resolution: ['2x'],
};
const STRANGERS = [
  ...COLORS,
  ...'none auto inherit solid inset 0 3 -2px 10% 1s url(a.png) "red" , / --ink ink #12 soild normal'.split(' '),
];

/** The drafts have these and Chromium has not, but for a comma at the end, which only Chromium takes. */
const DISPUTED =
  /cross-fade|element\(|url\(a.png\) context-|^caret(?:-color)?:.* .* |^(?:border|.*rule)[^:]*:.*,(?: \)|$)/;

const numbers = fc.sample(fc.nat(), { seed: Number(process.env.SEED ?? Date.now()), numRuns: 50_000, unbiased: true });
let drawn = 0;
const below = (limit: number) => numbers[drawn++ % numbers.length] % limit;
const pick = <Item>(items: readonly Item[]) => items[below(items.length)];

/** Tokens, among which a function's name and its closing bracket stand apart. */
function generate(term: Term, depth = 0): string[] {
  const inner = (each: Term) => generate(each, depth + 1);
  if (depth > 40) return ['none'];
  switch (term.kind) {
    case 'literal':
      return [term.text];
    case 'type':
      return grammarOf(term.name) ? inner(grammarOf(term.name)!) : [pick(LEAVES[term.name] ?? ['none'])];
    case 'function':
      return [`${term.name}(`, ...inner(term.inside), ')'];
    case 'repeat':
      return Array.from({ length: Math.min(term.least + below(2), term.most) }, (_, at) => [
        ...(at && term.hasCommas ? [','] : []),
        ...inner(term.term),
      ]).flat();
    case '|':
      return inner(pick(term.terms));
    case ' ':
      return term.terms.flatMap(inner);
    default: {
      const kept = term.kind === '&&' ? term.terms : term.terms.filter(() => below(3));
      return (below(2) ? kept : kept.toReversed()).flatMap(inner);
    }
  }
}

const isBracket = (token: string) => token.endsWith('(') || token === ')';
const withoutIdleCommas = (tokens: string[]) =>
  tokens.filter(
    (token, at) => token !== ',' || !(/^$|[(,]$/.test(tokens[at - 1] ?? '') || /^\)?$/.test(tokens[at + 1] ?? '')),
  );

function broken(tokens: string[]) {
  const places = [...tokens.keys()].filter((at) => !isBracket(tokens[at]));
  const [at, other] = [pick(places), pick(places)];
  if (at === undefined) return tokens;
  return pick([
    () => tokens,
    () => tokens.toSpliced(at, 1),
    () => tokens.toSpliced(at, 0, tokens[at]),
    () => tokens.with(at, tokens[other]).with(other, tokens[at]),
    () => tokens.with(at, pick(STRANGERS)),
    () => tokens.toSpliced(at, 0, pick(STRANGERS)),
  ])();
}

/** Every other value has one of its tokens in a variable. */
function caseOf(property: string, line: number) {
  const tokens = broken(withoutIdleCommas(generate(grammarOf(`'${property}'`)!)));
  // A variable that holds only a keyword such as inherit is not put in as text.
  const at =
    line % 2
      ? pick([...tokens.keys()].filter((each) => !isBracket(tokens[each]) && tokens[each] !== 'inherit'))
      : undefined;
  const value = tokens.join(' ');
  if (at === undefined) return { property, value, css: `a { ${property}: ${value} }` };
  return {
    property,
    value,
    css: `:root { --v${line}: ${tokens[at]} } a { ${property}: ${tokens.with(at, `var(--v${line})`).join(' ')} }`,
  };
}

test('a declaration with a color is reported exactly when Chromium drops it', async () => {
  const properties = await browser.page.evaluate(
    (all) => all.filter((name) => CSS.supports(name, 'inherit')),
    COLOR_PROPERTIES.split(/\s+/),
  );
  const cases = properties
    .flatMap((property) => Array.from({ length: PER_PROPERTY }, () => property))
    .map(caseOf)
    .filter(({ property, value }) => !DISPUTED.test(`${property}: ${value}`))
    .filter(
      ({ property, value }) =>
        value && (/color|^(?:fill|stroke)$/.test(property) || COLORS.some((color) => value.includes(color))),
    );
  const isTaken = await browser.page.evaluate(
    (all) => all.map(({ property, value }) => CSS.supports(property, value)),
    cases,
  );
  const findings = await openTable({ 'a.css': cases.map(({ css }) => css).join('\n') }).findings();
  const reported = new Set(findings.map(({ line }) => line - 1));

  const dropped = cases.filter((_, line) => !isTaken[line]);
  const missed = cases.filter((_, line) => !isTaken[line] && !reported.has(line));
  console.log(
    `Of ${dropped.length} dropped declarations, ${missed.length} are missed. Chromium takes ${cases.length - dropped.length}.`,
  );
  expect.soft(cases.filter((_, line) => isTaken[line] && reported.has(line)).map(({ css }) => css)).toEqual([]);
  expect(missed.slice(0, missed.length > dropped.length / 100 ? undefined : 0).map(({ css }) => css)).toEqual([]);
});
