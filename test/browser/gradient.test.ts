import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HUE_METHODS } from '../../src/core/grammar/mixing.js';
import { CSS_SPACES } from '../../src/core/spaces/css-spaces.js';
import { color, fromCoords } from '../../src/index.js';
import { presets, type Scale, scale } from '../../src/palette/index.js';
import { MORE_SPACES } from '../../src/spaces/all.js';
import { deltaE } from '../../src/spaces/index.js';
import { sharedPage } from '../support/browser.js';
import { opaqueBytes } from '../support/colors.js';

const shared = sharedPage();
const WIDTH = 500;

/** The scales that Chromium paints more than ΔE 2 from `at`, anywhere along them. */
async function strays(scales: Scale[]) {
  await shared.page.setViewportSize({ width: WIDTH, height: scales.length });
  await shared.page.setContent(
    `<body style="margin:0">${scales.map((each) => `<div style="height:1px;background:${each.toGradient()}"></div>`).join('')}`,
  );
  const picture = (await shared.page.screenshot()).toString('base64');
  const bytes = await shared.page
    .evaluate(async (encoded) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${encoded}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      return context.getImageData(0, 0, image.width, image.height).data.join();
    }, picture)
    .then((text) => text.split(',').map(Number));
  return scales.flatMap((each, row) => {
    const gaps = Array.from({ length: WIDTH / 10 }, (_, step) => {
      const column = step * 10 + 3;
      const painted = fromCoords('rgb', bytes.slice((row * WIDTH + column) * 4, (row * WIDTH + column) * 4 + 3));
      // A browser clips what lies outside sRGB.
      return deltaE(
        painted,
        each
          .at((column + 0.5) / WIDTH)
          .toGamut('srgb', { gamut: 'clip' })
          .over('white'),
      );
    });
    return Math.max(...gaps) > 2 ? [[Math.max(...gaps).toFixed(1), each.toGradient().slice(0, 150)]] : [];
  });
}

test('Chromium paints every preset as `at` gives it', async () => {
  const stops = [...Object.values(presets), ['red', 'white', 'blue'] as const];
  expect(
    await strays(
      stops.flatMap((each) => [scale(each), scale(each, { smooth: true }).reverse(), scale(each, { closed: true })]),
    ),
  ).toEqual([]);
});

test('and generated scales in every space and hue method', async () => {
  const stop = fc.oneof(
    { arbitrary: opaqueBytes, weight: 5 },
    fc.constantFrom(color('white'), color('black'), color('#f8fafc'), color('#f008')),
  );
  const scales = [...CSS_SPACES, ...MORE_SPACES].flatMap((space, index) =>
    HUE_METHODS.flatMap((hue, turn) =>
      fc
        .sample(fc.array(stop, { minLength: 2, maxLength: 4 }), { numRuns: 4, seed: index * 4 + turn })
        .map((stops) => scale(stops, { space, hue })),
    ),
  );
  expect(await strays(scales)).toEqual([]);
});
