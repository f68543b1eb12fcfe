// The compiler knows each variable's form, and the command its values. They must refuse the same colors.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderDeclarations } from '../../cli/src/engine/types-file/render.js';
import { formOf } from '../../cli/src/engine/values/form.js';
import { errorsByLine, literal } from '../support/compiler.js';
import { openTable } from '../support/table.js';

const THEME = {
  'theme.css': `:root { --whole: #06f; --alias: var(--whole); --spaced: 220 10% 20%; --commas: 20, 10%, 20% }
    .dark { --whole: oklch(0.5 0.1 20) }`,
  'theme.js': 'style.setProperty("--computed", value); style.setProperty(`--built-${step}`, value);',
};

/** Each is a color with `_` for one variable. */
const COLORS = [
  '_',
  'hsl(_)',
  'HSL( _ )',
  'hsl(_ / 50%)',
  'hsl(_/calc(1 / 2))',
  'hsla(_, 0.5)',
  'hsla(_, calc(1 / 2))',
  'hsl(_ / min(0.5, 1))',
  'hwb(_)',
  'hsl(_ 50% 50%)',
  'hsl(_, 50%, 50%)',
  'hsl(0 0% 0% / _)',
  'hsl(calc(_ * 2) 50% 50%)',
  'hsl(from red _)',
  'hsl(from rgb(1, 2, 3) _ / 1)',
  'rgb(from _ r g b)',
  'rgb(from red r _ b)',
  'color(from _ srgb r g b)',
  'alpha(from _ / 0.5)',
];
const SURROUNDINGS = [
  'color-mix(in srgb, _ 20%, red)',
  'color-mix(in oklch, rgb(1, 2, 3), _)',
  'light-dark(_, var(--whole))',
  'contrast-color(_)',
  'oklch(from _ calc(l / 2) c h / 50%)',
  'var(--absent, _)',
  'var(--whole, _)',
];
const NAMES = ['--whole', '--alias', '--spaced', '--commas', '--computed', '--built-1', '--missing'];
const HOLES = ['var(_)', 'var( _ )', 'var(--absent, var(_))', 'var(--computed, var(_))'];

const inside = (inner: string, outer: string) => outer.replace('_', inner);
const nested = fc
  .tuple(
    ...[NAMES, HOLES, COLORS].map((list) => fc.constantFrom(...list)),
    fc.array(fc.constantFrom(...SURROUNDINGS), { maxLength: 2 }),
  )
  .map((layers) => layers.flat().reduce(inside));
const texts = [
  ...COLORS.flatMap((color) => NAMES.map((name) => inside(`var(${name})`, color))),
  ...fc.sample(nested, { seed: 27, numRuns: 150 }),
];

test('the compiler refuses a literal exactly when the command gives an error, in the same words', async () => {
  const page = texts.map((text) => `a { color: ${text} }`).join('\n');
  const { project, findings } = openTable({ ...THEME, 'page.css': page });
  const index = (await project.snapshot()).variables();
  const reports = (await findings()).filter(({ rule, severity }) => rule.endsWith('variable') && severity === 'error');
  const forms = new Map(index.names().map((name) => [name, formOf(name, index)]));
  const errors = errorsByLine(
    "import { cssColor } from 'truehue';",
    texts.map((text) => `cssColor(${literal(text)});`),
    { 'truehue-env.d.ts': renderDeclarations(forms, index.patterns()) },
  );
  const disagreements = texts.flatMap((text, line) => {
    const report = reports.find((each) => each.line === line + 1);
    const sentence = /"([^"]*)" & Refused/.exec(errors[line])?.[1] ?? errors[line];
    // Where the command quotes a value, which the compiler does not know, they need only blame the same variable.
    const words = report?.kind === 'notColor' ? sentence.split(' ')[0] : sentence;
    const agrees = report ? sentence && report.reason.replace(/ \(.*| gives .*/, '') === words : !sentence;
    return agrees ? [] : [`${text}: ${sentence} | ${report?.reason}`];
  });
  expect(disagreements).toEqual([]);
  expect(errors.filter(Boolean).length).toBeGreaterThan(texts.length / 4);
});
