import { expect, test } from 'vitest';
import { fromCoords, tryColor } from '../../src/index.js';
import { sharedPage } from '../support/browser.js';
import { distance } from '../support/colors.js';
import { browserText, calculatedColor, compoundColor, mutated, plainColor, sample } from '../support/generate.js';

// Fresh strings each day, and the same ones again from the seed in a test's name.
const seed = Number(process.env.SEED ?? Math.floor(Date.now() / 864e5));

const shared = sharedPage();

/** X, Y, Z and alpha for each text, or null where Chromium refuses it. */
function askChromium(texts: string[]) {
  return shared.page.evaluate(
    (inputs) =>
      inputs.map((input) => {
        if (!CSS.supports('color', input)) return null;
        document.body.style.color = `color(from ${input} xyz-d65 x y z / alpha)`;
        const [x, y, z, alpha = 1] = getComputedStyle(document.body).color.slice(14, -1).split(/[ /]+/).map(Number);
        return [x, y, z, alpha];
      }),
    texts,
  );
}

const isUnclosed = (text: string) => text.split('(').length > text.split(')').length || text.includes('/*');

test(`verdicts agree on generated and mutated strings (SEED=${seed})`, async () => {
  const texts = [...sample(browserText, 10_000, seed), ...sample(mutated(browserText), 20_000, seed)].filter(
    (text) => !isUnclosed(text),
  );
  const theirs = await askChromium(texts);
  const wrong = texts.filter((text, index) => {
    const result = tryColor(text, { mode: 'css' });
    // With var() anywhere in it a browser puts off its verdict, and docs/grammar.md lists where lengths and resolutions differ.
    return !/var\(|currentcolor|\dp?x\b/i.test(text) && result.ok !== (theirs[index] !== null);
  });
  expect(wrong).toEqual([]);
});

async function wrongValues(texts: string[]) {
  const theirs = await askChromium(texts);
  return texts.flatMap((text, index) => {
    const result = tryColor(text, { mode: 'css' });
    if (!result.ok || !theirs[index]?.every(Number.isFinite)) return [];
    const [x, y, z, alpha] = theirs[index];
    const chromium = fromCoords('xyz', [x, y, z], alpha);
    // Near black OKLab magnifies the error of 32-bit floats, so agreement in XYZ counts too.
    const size = Math.max(0.05, Math.hypot(x, y, z));
    const isNear =
      distance(result.value, chromium) < 0.004 ||
      result.value.coords('xyz').every((coord, axis) => Math.abs(coord - [x, y, z][axis]) < size * 0.002);
    return isNear && Math.abs(result.value.getAlpha() - alpha) < 0.005 ? [] : [text];
  });
}

// Chromium 156 departs from the spec's transfer curves: everywhere for rec2020, near black for ProPhoto.
const comparable = (texts: string[]) => texts.filter((text) => !/rec2020|prophoto/i.test(text));

test(`values agree on plain and calculated colors (SEED=${seed})`, async () => {
  expect(
    await wrongValues(comparable([...sample(plainColor, 5000, seed), ...sample(calculatedColor, 5000, seed)])),
  ).toEqual([]);
});

test(`values agree on mixes and relative colors (SEED=${seed})`, async () => {
  // Chromium drops a hue below an OKLCH chroma of 0.02, and the spec below 0.000004, so pale colors are left out.
  // So are missing channels, which it does not carry into a relative color.
  const vivid = plainColor.filter((text) => {
    const result = tryColor(text, { mode: 'css' });
    return result.ok && result.value.getChroma() > 0.03 && result.value.inGamut() && !/none/i.test(text);
  });
  const wrong = await wrongValues(comparable(sample(compoundColor(vivid), 5000, seed)));
  // A few land on a step of a calculation or of the hue circle, where 32-bit floats fall on the other side.
  expect(wrong.length, wrong.join('\n')).toBeLessThanOrEqual(10);
});

test('the built package runs in a page, unbundled', async () => {
  await shared.page.route('http://localhost/**', (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/'
        ? { contentType: 'text/html', body: '<body>' }
        : { path: `dist${pathname}`, contentType: 'text/javascript' },
    );
  });
  await shared.page.goto('http://localhost/');
  const painted = await shared.page.evaluate(`import('/index.js').then(({ color }) => {
    document.body.style.color = color('color-mix(in srgb, red, blue)').toHex();
    return getComputedStyle(document.body).color;
  })`);
  expect(painted).toBe('rgb(128, 0, 128)');
});
