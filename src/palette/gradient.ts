import { checkNumber, chooseOption } from '../core/arguments.js';
import { toCss } from '../core/format/css.js';
import { roundTo } from '../core/numbers.js';
import type { ColorValue } from '../core/value.js';

/** The form of a CSS gradient. */
export interface GradientOptions {
  /** `'linear'` by default. */
  readonly type?: 'linear' | 'radial' | 'conic';
  /** In degrees: a linear gradient's direction, 90 (to the right) by default, or where a conic one starts, 0 by default. */
  readonly angle?: number;
}

/** What CSS needs to draw a scale. */
export interface GradientStops {
  /** Such as `in oklch longer hue`. */
  readonly method: string;
  readonly stops: readonly (readonly [color: ColorValue, position: number])[];
}

export function formatGradient(
  { method, stops }: GradientStops,
  { type = 'linear', angle }: GradientOptions = {},
): string {
  const degrees = angle === undefined ? undefined : checkNumber('angle', angle);
  const shape = chooseOption('type', type, {
    linear: `${degrees ?? 90}deg`,
    radial: 'circle',
    conic: `from ${degrees ?? 0}deg`,
  });

  return `${type}-gradient(${shape} ${method}, ${stops.map(([color, position]) => `${toCss(color)} ${roundTo(position * 100, 3)}%`).join(', ')})`;
}
