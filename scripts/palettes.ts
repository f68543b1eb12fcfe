// Writes the manual's pictures of palettes.
import { writeFileSync } from 'node:fs';
import type { Color } from 'truehue';
import { simulateVision } from 'truehue/effects';
import { categorical, cividis, inferno, magma, plasma, presets, ramp, scale, toSvg, viridis } from 'truehue/palette';

const picture = (colors: Color[], columns: number, size = 36): string => `${toSvg(colors, { columns, size })}\n`;

/** Each picture's text, by its path. */
export function palettePictures(): Record<string, string> {
  const seeds = ['#e11d48', '#eab308', '#22c55e', '#0ea5e9', '#7c3aed', 'tan', 'slategray'] as const;
  const chart = categorical(8);
  return {
    'docs/pictures/ramps.svg': picture(
      seeds.flatMap((seed) => (['even', 'natural'] as const).flatMap((curve) => Object.values(ramp(seed, { curve })))),
      22,
    ),
    'docs/pictures/scales.svg': picture(
      [viridis, magma, inferno, plasma, cividis, ...Object.values(presets)].flatMap((stops) => scale(stops).sample(36)),
      36,
      22,
    ),
    'docs/pictures/categorical.svg': picture(
      (['normal', 'protan', 'deutan', 'tritan'] as const).flatMap((vision) =>
        chart.map((each) => simulateVision(each, vision)),
      ),
      8,
      48,
    ),
  };
}

if (process.argv.includes('--write'))
  for (const [path, text] of Object.entries(palettePictures())) writeFileSync(path, text);
