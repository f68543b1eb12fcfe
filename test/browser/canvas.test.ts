import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyFilter, blend, filterMatrix } from '../../src/effects/index.js';
import { scale } from '../../src/palette/index.js';
import { sharedPage } from '../support/browser.js';
import { expectNear, opaqueBytes } from '../support/colors.js';

const shared = sharedPage();

const colors = fc.sample(opaqueBytes, { numRuns: 200, seed: 1 });

/** The pixel left by each stack of fills, the last of them drawn with the given settings. */
function paint(stacks: string[][], settings: { globalCompositeOperation?: string; filter?: string }) {
  return shared.page.evaluate(
    ([all, last]) =>
      all.map((fills) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d')!;
        fills.forEach((fillStyle, index) =>
          Object.assign(context, { fillStyle }, index === fills.length - 1 ? last : {}).fillRect(0, 0, 1, 1),
        );
        return [...context.getImageData(0, 0, 1, 1).data];
      }),
    [stacks, settings] as const,
  );
}

// prettier-ignore
test.each([
  'normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn',
  'hard-light', 'soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity',
] as const)('blend mode %s matches the canvas', async (mode) => {
  const pairs = colors.slice(1).map((top, index) => [colors[index], index % 2 ? top : top.alpha(0.6)]);
  const pixels = await paint(pairs.map((pair) => pair.map(String)), { globalCompositeOperation: mode === 'normal' ? 'source-over' : mode });
  // The canvas holds a translucent fill in premultiplied bytes, whose rounding the dividing modes magnify.
  pairs.forEach(([below, top], index) => expectNear(blend(top, below, mode).coords('rgb'), pixels[index].slice(0, 3), index % 2 ? 2 : 6));
});

test.each([
  [{ brightness: 1.3 }, 'brightness(1.3)'],
  [{ contrast: 1.6 }, 'contrast(1.6)'],
  [{ saturate: 2 }, 'saturate(2)'],
  [{ hueRotate: 130 }, 'hue-rotate(130deg)'],
  [{ sepia: 0.7 }, 'sepia(0.7)'],
  [{ grayscale: 0.7 }, 'grayscale(0.7)'],
  [{ invert: 0.8 }, 'invert(0.8)'],
  [{ grayscale: 0.5, invert: 1, brightness: 0.8 }, 'grayscale(0.5) invert(1) brightness(0.8)'],
])('filter %j matches the canvas', async (filters, filter) => {
  const pixels = await paint(
    colors.map((fill) => [fill.toHex()]),
    { filter },
  );
  colors.forEach((fill, index) =>
    expectNear(applyFilter(fill, filterMatrix(filters)).coords('rgb'), pixels[index].slice(0, 3), 2),
  );
});

test('every kind of gradient is valid CSS', async () => {
  const scales = [
    scale(['red', 'blue'], { hue: 'longer' }),
    scale(['red', 'blue'], { space: 'rgb' }),
    scale(['red'], { classes: 1 }),
    scale(['red', 'tan'], { smooth: true, closed: true }),
  ];
  const gradients = scales.flatMap((each) =>
    (['linear', 'radial', 'conic'] as const).map((type) => each.toGradient({ type })),
  );
  expect(
    await shared.page.evaluate((texts) => texts.filter((text) => !CSS.supports('background', text)), gradients),
  ).toEqual([]);
});
