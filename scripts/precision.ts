// Finds, for each format, the fewest decimals that bring every 8-bit sRGB color back unchanged.
import { fromCoords, fromInt, type SpaceName, toInt } from '../src/lite/index.js';
import { roundTo } from '../src/core/numbers.js';
import { boundedCoords } from '../src/core/ops/gamut.js';
import { CSS_SPACES } from '../src/core/spaces/css-spaces.js';
import type { ColorSpace } from '../src/core/spaces/space.js';

function survives(space: ColorSpace, decimals: number, hueDecimals: number): boolean {
  for (let step = 0; step < 2 ** 24; step++) {
    // An odd multiplier visits every color in a scattered order, which meets a failure sooner.
    const packed = Math.imul(step, 0x9e3779b1) & 0xffffff;
    const printed = boundedCoords(fromInt(packed), space).map((coord, index) =>
      roundTo(coord, space.channels[index].unit === 'deg' ? hueDecimals : decimals),
    );
    if (toInt(fromCoords(space.name as SpaceName, printed)) !== packed) return false;
  }
  return true;
}

for (const space of CSS_SPACES) {
  let decimals = 0;
  while (!survives(space, decimals, decimals)) decimals++;
  let hueDecimals = space.channels.some(({ unit }) => unit === 'deg') ? 0 : decimals;
  while (hueDecimals < decimals && !survives(space, decimals, hueDecimals)) hueDecimals++;
  console.log(space.name.padEnd(18), decimals, hueDecimals < decimals ? `(hue ${hueDecimals})` : '');
}
