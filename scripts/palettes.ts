// Writes docs/palettes.svg, the README's picture.
import { writeFileSync } from 'node:fs';
import { presets, ramp, scale, toSvg } from 'truehue/palette';
import { egal } from 'truehue/theme';

const COLUMNS = 22;

export function palettesPicture(): string {
  const ramps = (['#e11d48', '#f59e0b', '#10b981', '#0ea5e9', '#6366f1', '#c026d3'] as const).flatMap((brand) =>
    Object.values(ramp(brand)),
  );
  const scales = [presets.ember, presets.lagoon, presets.thaw].flatMap((stops) =>
    scale(stops, { smooth: true }).sample(COLUMNS),
  );
  const evenHues = Array.from({ length: COLUMNS }, (_, index) => egal(0.75, 1, (index * 360) / COLUMNS));
  return `${toSvg([...ramps, ...scales, ...evenHues], { columns: COLUMNS, size: 36 })}\n`;
}

if (process.argv.includes('--write')) writeFileSync('docs/palettes.svg', palettesPicture());
