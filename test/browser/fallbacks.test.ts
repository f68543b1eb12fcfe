// Fallbacks must be invisible to a current browser, and work in an old one.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import postcss from 'postcss';
import truehue from 'truehue/postcss';
import { expect, test } from 'vitest';
import { parseColor } from '../../src/index.js';
import { sharedPage } from '../support/browser.js';

const shared = sharedPage();
const seed = Number(process.env.SEED ?? Date.now() % 1e6);

const lower = (css: string) => postcss([truehue({ fallbacks: true })]).process(css, { from: undefined });

/** What a browser without the newer functions and keywords makes of a stylesheet. */
const aged = (css: string) => css.replace(/\b(oklch|lab|hwb|color|color-mix)\(|\b(from|in) /g, 'x-$&');

// prettier-ignore
const MODERN = [
  'oklch(.6 .12 250)', 'oklch(.7 .3 150 / .5)', 'lab(50 40 20)', 'hwb(30 10% 10%)', 'color(display-p3 1 0 0)',
  'color-mix(in srgb, red 90%, black)', 'color-mix(in oklch, teal, gold)', 'rgb(from navy b g r)', 'oklch(from gray l .1 h)',
];
const oneOf = <Item>(...items: Item[]) => fc.constantFrom(...items);
const color = oneOf(...MODERN, '#111', 'lime', 'rgb(0 0 255 / 50%)');
const withColor = (...templates: string[]) =>
  fc
    .tuple(oneOf(...templates), color, color)
    .map(([text, first, second]) => text.replace('@', first).replace('@', second));

// prettier-ignore
const declaration = fc.tuple(
  withColor(
    '--a: @', '--a: @', '--b: @', 'color: @', 'color: var(--a)', 'color: var(--none, @)', 'background-color: @', 'background: @',
    'background-color: var(--b)', 'border: var(--w, 4px) solid @', 'border-top-color: @', 'border: 2px solid @', 'outline: 2px solid @',
    'background-image: linear-gradient(90deg, @, @)', 'background-image: linear-gradient(in oklab, @, @)',
    'background-image: linear-gradient(to right in oklch, var(--a), @)', 'background-image: linear-gradient(90deg, var(--a), var(--b))',
    'background-image: linear-gradient(90deg, currentColor, lime)', 'box-shadow: inset 0 0 0 var(--w, 3px) @',
  ),
  oneOf('', '', '', '', ' !important'),
).map(([text, priority]) => `${text}${priority};`);

const GROUPS = ['@media (min-width: 1px)', '@media print', '@layer one', '@layer two', '@supports (top: 0)'];
const { sheet } = fc.letrec<{ body: string; nested: string; rule: string; sheet: string }>((tie) => ({
  body: fc
    .array(fc.oneof({ maxDepth: 2 }, { arbitrary: declaration, weight: 4 }, tie('nested')), {
      minLength: 1,
      maxLength: 6,
    })
    .map((parts) => parts.join('')),
  nested: fc
    .tuple(oneOf('&', '&:not(i)', ':where(&)', ...GROUPS), tie('body'))
    .map(([head, body]) => `${head}{${body}}`),
  rule: fc
    .tuple(oneOf('', '', ...GROUPS), tie('body'))
    .map(([group, body]) => (group ? `${group}{.x{${body}}}` : `.x{${body}}`)),
  sheet: fc.array(tie('rule'), { minLength: 1, maxLength: 3 }).map((rules) => rules.join('')),
}));

/** Each sheet's pixels: one box with a letter in it. */
async function paint(sheets: string[]) {
  const boxes = sheets.map(
    (css) =>
      `<div><template shadowrootmode="open"><style>.x{box-sizing:border-box;width:20px;height:20px;margin:2px;font:bold 16px sans-serif}${css}</style><p class="x">H</p></template></div>`,
  );
  await shared.page.setViewportSize({ width: 24, height: 24 * sheets.length });
  await shared.page.setContent(`<style>body{margin:0}div{height:24px;contain:strict}</style>${boxes.join('')}`);
  const picture = (await shared.page.screenshot()).toString('base64');
  const encoded = await shared.page.evaluate(async (png) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height).data.join();
  }, picture);
  const bytes = encoded.split(',').map(Number);
  return sheets.map((_, index) => bytes.slice(index * 2304, (index + 1) * 2304));
}

/** The sheets that are painted otherwise than their counterparts, by more than rounding. */
async function differing(sheets: string[], first: string[], second: string[]) {
  const [ours, theirs] = [await paint(first), await paint(second)];
  return sheets.filter((_, index) => ours[index].some((byte, at) => Math.abs(byte - theirs[index][at]) > 2));
}

const sheets = fc.sample(fc.noBias(sheet), { seed, numRuns: 600 });
const lowered = sheets.map((css) => lower(css).css);

test(`a current browser paints generated sheets as before (seed ${seed})`, async () => {
  expect(lowered.filter((css, index) => css !== sheets[index]).length).toBeGreaterThan(500);
  expect(
    (await differing(sheets, sheets, lowered)).sort((first, second) => first.length - second.length).slice(0, 3),
  ).toEqual([]);
});

test(`an old browser paints them in sRGB (seed ${seed})`, async () => {
  const inSrgb = (css: string) =>
    MODERN.reduce((text, each) => text.replaceAll(each, parseColor(each).toHex8()), css).replace(
      /in oklab, | in oklch/g,
      '',
    );
  // After a declaration of the same property, a color is taken to have its author's own fallback.
  const plain = sheets.filter((css) => !/[{;}](\w[\w-]*):[^;]*;\1:/.test(css));
  const old = plain.map((css) => aged(lower(css).css));
  expect(plain.length).toBeGreaterThan(200);
  expect(
    (await differing(plain, plain.map(inSrgb), old)).sort((first, second) => first.length - second.length).slice(0, 3),
  ).toEqual([]);
});

test('daisyUI is painted as before, and keeps its colors in an old browser', async () => {
  const css = readFileSync('test/corpus/node_modules/daisyui/daisyui.css', 'utf8');
  const body = ['primary', 'accent', 'error']
    .map(
      (kind) =>
        `<button class="btn btn-${kind}">A</button><div class="alert alert-${kind}">B</div><span class="badge badge-soft badge-${kind}">C</span><input class="toggle toggle-${kind}" type="checkbox" checked>`,
    )
    .join('');
  const show = async (style: string, colorScheme: 'light' | 'dark') => {
    await shared.page.setViewportSize({ width: 400, height: 400 });
    await shared.page.emulateMedia({ colorScheme });
    await shared.page.setContent(
      `<style>${style} * { transition: none !important; animation: none !important }</style><p class="bg-primary" style="background:var(--color-primary)">D</p>${body}`,
    );
    return shared.page.screenshot({ animations: 'disabled' });
  };
  const output = lower(css).css;
  // The first picture of a page may differ from all later ones.
  await show(css, 'dark');
  for (const scheme of ['dark', 'light'] as const)
    expect((await show(output, scheme)).equals(await show(css, scheme))).toBe(true);
  const primary = () => shared.page.$eval('p', (element) => getComputedStyle(element).backgroundColor);
  const current = await primary();
  await show(aged(output), 'light');
  expect(await primary()).toBe(parseColor(current).toRgbString());
});
