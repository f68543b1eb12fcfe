// Generated projects: after --fix, each declaration paints the color that was meant, in both themes.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sharedPage } from '../support/browser.js';
import { createProject } from '../support/project.js';

const browser = sharedPage();

const byte = fc.integer({ min: 0, max: 255 });
const bytes = fc.tuple(byte, byte, byte);
/** How a variable holds its color, and the ways to use it wrongly. `V` is the variable, and `A` an alpha. */
const FORMS = [
  {
    hold: (rgb: number[]) => `rgb(${rgb.join(' ')})`,
    uses: ['hsl(V)', 'rgb(V / A)', 'rgba(V, A)', 'oklch(V / A)', 'rgb(V A)'],
  },
  { hold: (rgb: number[]) => rgb.join(' '), uses: ['V', 'rgba(V, A)', 'rgb(V A)'] },
  { hold: (rgb: number[]) => rgb.join(', '), uses: ['V', 'rgb(V / A)', 'rgba(V A)'] },
];
const PLACES = [
  ['color', 'color: _'],
  ['border-top-color', 'border: 1px solid _'],
  ['background-color', 'background: _'],
  ['fill', 'fill: light-dark(_, _)'],
];
const cases = fc.record({
  form: fc.constantFrom(...FORMS),
  way: fc.nat(),
  place: fc.constantFrom(...PLACES),
  themes: fc.tuple(bytes, bytes),
  alpha: fc.constantFrom(['0.4', 0.4], ['25%', 0.25], ['.9', 0.9], ['1', 1]),
  isAliased: fc.boolean(),
});

test('each repaired declaration paints the color that was meant', async () => {
  const samples = fc.sample(cases, { seed: Number(process.env.SEED ?? Date.now()), numRuns: 400 }).map((sample, at) => {
    const { form, way, place, themes, alpha, isAliased } = sample;
    const use = form.uses[way % form.uses.length];
    const value = use.replace('V', `var(--${isAliased ? 'alias' : 'v'}${at})`).replace('A', String(alpha[0]));
    return {
      theme: `:root { --v${at}: ${form.hold(themes[0])}; --alias${at}: var(--v${at}) } :root.dark { --v${at}: ${form.hold(themes[1])} }`,
      // The project's own use of the channels tells their function.
      rule: `#e${at} { ${place[1].replaceAll('_', value)} } b { color: rgb(var(--alias${at})) }`,
      property: place[0],
      meant: themes.map((rgb) => [...rgb, use.includes('A') ? Number(alpha[1]) : 1]),
    };
  });
  const { folder, run } = createProject({
    'theme.css': samples.map(({ theme }) => theme).join('\n'),
    'page.css': samples.map(({ rule }) => rule).join('\n'),
  });
  const { stdout, code } = await run('check', '--fix');
  expect(code, stdout).toBe(0);
  const css = ['theme.css', 'page.css'].map((name) => readFileSync(`${folder}/${name}`, 'utf8')).join('\n');
  await browser.page.setContent(`<style>${css}</style>${samples.map((_, at) => `<p id="e${at}"></p>`).join('')}`);
  for (const [theme, className] of ['', 'dark'].entries()) {
    const painted = await browser.page.evaluate(
      ([name, properties]) => {
        document.documentElement.className = name;
        return properties.map((property, at) =>
          getComputedStyle(document.getElementById(`e${at}`)!).getPropertyValue(property),
        );
      },
      [className, samples.map(({ property }) => property)] as const,
    );
    const channelsOf = (text: string) => {
      const [red, green, blue, alpha = 1] = text.match(/[\d.]+(?:e-\d+)?/g)!.map(Number);
      return [
        ...[red, green, blue].map((each) => Math.round(text.startsWith('color(') ? each * 255 : each)),
        +alpha.toFixed(2),
      ];
    };
    expect(painted.map(channelsOf)).toEqual(samples.map(({ meant }) => meant[theme]));
  }
});
