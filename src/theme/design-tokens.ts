// Design Tokens Community Group, Format and Color modules, 2025.10.
import { toHex } from '../core/format/hex.js';
import { getAlpha } from '../core/ops/alpha.js';
import { coords } from '../core/ops/channels.js';
import { inGamut } from '../core/ops/gamut.js';
import { clamp } from '../core/numbers.js';
import { checkDistinct } from './css.js';
import type { Swatch } from './swatch.js';

/** A color token of the Design Tokens Community Group's format. */
export interface DesignToken {
  readonly $type: 'color';
  readonly $value: {
    readonly colorSpace: 'srgb' | 'oklch';
    readonly components: readonly number[];
    readonly alpha: number;
    readonly hex: string;
  };
}

export function formatDesignTokens(swatches: readonly Swatch[]): Record<string, DesignToken> {
  // The format keeps braces, periods and a leading $ for references and properties, and has no escape for them.
  const names = checkDistinct(
    swatches.map(({ name }) => name),
    (name) => name.replace(/[{}.]|^\$/g, '_'),
  );
  return Object.fromEntries(
    swatches.map(({ value }, index) => {
      const colorSpace = inGamut(value) ? 'srgb' : 'oklch';
      const components = coords(value, colorSpace).map((coord, channel) =>
        colorSpace === 'srgb' || !channel ? clamp(coord) : coord,
      );
      return [
        names[index],
        { $type: 'color', $value: { colorSpace, components, alpha: getAlpha(value), hex: toHex(value) } },
      ];
    }),
  );
}
