import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isCssColor, resolveColor, tryColor } from '../../src/index.js';
import { sharedPage } from '../support/browser.js';
import { compoundColor, plainColor, sample, withHoles } from '../support/generate.js';

const seed = Number(process.env.SEED ?? Math.floor(Date.now() / 864e5));
const shared = sharedPage();

interface Case {
  text: string;
  variables: Record<string, string>;
}

/** The computed color, or null where the declaration is invalid and the sentinel is inherited. */
function askChromium(cases: Case[], scheme: string) {
  return shared.page.evaluate(
    ([all, colorScheme]) =>
      all.map(({ text, variables }) => {
        document.body.style.cssText = `color-scheme: ${colorScheme}; color: navy; text-emphasis-color: rgb(1, 2, 3)`;
        const element = document.body.appendChild(document.createElement('p'));
        element.style.cssText = Object.entries({ ...variables, 'text-emphasis-color': text })
          .map(([name, value]) => `${name}: ${value};`)
          .join('');
        const computed = getComputedStyle(element).textEmphasisColor;
        element.remove();
        return computed === 'rgb(1, 2, 3)' ? null : computed;
      }),
    [cases, scheme] as const,
  );
}

async function differences(cases: Case[], scheme: 'light' | 'dark') {
  const theirs = await askChromium(cases, scheme);
  return cases.flatMap(({ text, variables }, index) => {
    const ours = resolveColor(text, { variables, scheme, currentColor: 'navy' });
    const chromium = tryColor(theirs[index]);
    // Chromium prints the legacy notations as bytes.
    const agrees = ours.ok
      ? chromium.ok &&
        (ours.value.equals(chromium.value, 0.006) ||
          ours.value.toHex8({ gamut: 'clip' }) === chromium.value.toHex8({ gamut: 'clip' }))
      : !chromium.ok;
    return agrees
      ? []
      : [{ text, variables, ours: ours.ok ? ours.value.toJSON() : ours.error.reason, chromium: theirs[index] }];
  });
}

test(`variables that stand for any run of tokens resolve as in Chromium (SEED=${seed})`, async () => {
  const leaf = fc.constantFrom('red', '#0af8', 'currentColor', 'light-dark(gold, teal)', 'hsl(200 50% 40%)');
  const texts = fc.oneof(plainColor, compoundColor(leaf)).filter((text) => !/rec2020|prophoto/i.test(text));
  const cases = sample(withHoles(texts), 4000, seed);
  // Where Chromium reads the color itself otherwise, as docs/grammar.md lists, the variables are not to blame.
  const known = new Set(
    (
      await differences(
        cases.map(({ original }) => ({ text: original, variables: {} })),
        'dark',
      )
    ).map(({ text }) => text),
  );
  expect(cases.filter(({ text, variables }) => resolveColor(text, { variables }).ok && !isCssColor(text))).toEqual([]);
  expect(known.size).toBeLessThan(cases.length / 40);
  expect(
    await differences(
      cases.filter(({ original }) => !known.has(original)),
      'dark',
    ),
  ).toEqual([]);
});

test(`fallbacks and cycles resolve as in Chromium (SEED=${seed})`, async () => {
  const name = fc.constantFrom('--a', '--b', '--c', '--d');
  const { value } = fc.letrec<{ value: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('red', 'lime', 'blue', '', '12'),
      name.map((each) => `var(${each})`),
      fc.tuple(name, tie('value')).map(([each, fallback]) => `var(${each}, ${fallback})`),
    ),
  }));
  const cases = fc.sample(
    fc.record({
      text: value.filter((text) => text.startsWith('var')),
      variables: fc.dictionary(name, value, { minKeys: 2 }),
    }),
    { numRuns: 3000, seed },
  );
  expect((await differences(cases, 'light')).slice(0, 5)).toEqual([]);
});
