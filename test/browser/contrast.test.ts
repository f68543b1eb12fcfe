import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apcaContrast, contrast, ensureContrast, parseColor } from '../../src/index.js';
import { sharedPage } from '../support/browser.js';
import { between, opaqueBytes } from '../support/colors.js';

const shared = sharedPage();

type Layers = [text: string, background: string, backdrop: string];

const steps = (count: number, first: number, size: number) =>
  Array.from({ length: count }, (_, index) => first + index * size);

const grid = (alpha: number) =>
  steps(7, 0.3, 0.1).flatMap((lightness) =>
    [0.1, 0.2, 0.3].flatMap((chroma) =>
      steps(18, 0, 20).map((hue) => `oklch(${lightness} ${chroma} ${hue} / ${alpha})`),
    ),
  );

const stacks = ['#fff', '#000'].flatMap((plain): Layers[] => [
  ...[...grid(1), ...grid(0.8)].flatMap((wide): Layers[] => [
    [wide, plain, '#fff'],
    [plain, wide, '#888'],
  ]),
  ...grid(1).map((wide): Layers => [plain, '#8884', wide]),
]);

/** The text and the background of each stack, as a screenshot shows them. */
async function paint(all: Layers[]) {
  const box = (color: string, width: number, inside = '') =>
    `<div style="float:left;width:${width}px;height:2px;background:${color}">${inside}</div>`;
  const cells = all.map(([text, background, backdrop]) => box(backdrop, 4, box(background, 4, box(text, 2))));
  await shared.page.setContent(`<body style="margin:0;width:400px">${cells.join('')}`);
  const picture = (await shared.page.screenshot()).toString('base64');
  return shared.page.evaluate(
    async ([png, length]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return Array.from({ length }, (_, index) =>
        [0, 2].map((offset) => [
          ...context.getImageData((index % 100) * 4 + offset, Math.floor(index / 100) * 2, 1, 1).data.slice(0, 3),
        ]),
      );
    },
    [picture, all.length] as const,
  );
}

/** The most contrast that two pixels can have had before each layer was rounded to 8 bits. */
function unrounded(measure: typeof contrast, [ink, ground]: number[][]) {
  const moved = (bytes: number[], by: number) => parseColor(`rgb(${bytes.map((byte) => byte + by).join(' ')})`);
  return Math.max(...[-1.5, 1.5].map((by) => Math.abs(measure(moved(ink, by), moved(ground, -by)))));
}

test.each([
  ['WCAG', contrast, 4.5],
  ['APCA', apcaContrast, 60],
])('a pair that passes by %s passes on screen, with at least the contrast measured', async (_, measure, goal) => {
  const pixels = await paint(stacks);
  const passes = stacks
    .map((layers, index) => {
      const [text, background, backdrop] = layers.map((layer) => parseColor(layer));
      const measured = Math.abs(measure(text, background, { backdrop }));
      return { layers, measured, seen: unrounded(measure, pixels[index]) };
    })
    .filter(({ measured }) => measured >= goal);
  expect(passes.length).toBeGreaterThan(1000);
  expect(passes.filter(({ measured, seen }) => seen < measured)).toEqual([]);
});

test('a repaired color passes on screen', async () => {
  const pairs = grid(1).flatMap((wide) => [
    [wide, '#fff'],
    ['#888', wide],
  ]);
  const repairs = pairs.map(([text, background]): Layers => {
    const repair = ensureContrast(parseColor(text), parseColor(background), 3);
    return [repair.toCss(), background, '#fff'];
  });
  const ratios = (await paint(repairs)).map((pixels) => {
    const [ink, ground] = pixels.map((bytes) => parseColor(`rgb(${bytes.join(' ')})`));
    return contrast(ink, ground);
  });
  // Chromium's own conversion can round a channel of the background the other way.
  expect(repairs.filter((_, index) => ratios[index] < 2.98)).toEqual([]);
});

test('a repair passes on screen where the text or the background is translucent', async () => {
  const samples = fc.sample(fc.tuple(opaqueBytes, opaqueBytes, between(0.6, 1), between(0, 1)), {
    numRuns: 1500,
    seed: 1,
  });
  const repairs = samples
    .flatMap(([text, background, ink, ground]) => [
      [text.alpha(ink), background],
      [text, background.alpha(ground)],
      [text.alpha(ink), background.alpha(ground)],
    ])
    // With less room than this, there may be none for rounding.
    .filter(([text, ground]) => contrast(ensureContrast(text, ground, 21, { orBest: true }), ground) > 4.8)
    .filter(([text, ground]) => contrast(text, ground) < 4.5)
    .map(([text, ground]): Layers => [ensureContrast(text, ground, 4.5).toCss(), ground.toCss(), '#fff']);
  const ratios = (await paint(repairs)).map((pixels) => {
    const [ink, ground] = pixels.map((bytes) => parseColor(`rgb(${bytes.join(' ')})`));
    return contrast(ink, ground);
  });
  expect(repairs.length).toBeGreaterThan(1000);
  expect(repairs.filter((_, index) => ratios[index] < 4.5)).toEqual([]);
});
