import type { CssColorString } from '../../../types/brands.js';
import type { ColorArgument } from '../../../types/inputs.js';
import type { PageColorParam } from '../../../types/page-color.js';
import { checkFinite, checkNumber, checkOptions } from '../arguments.js';
import { wrapHue } from '../numbers.js';
import type { AdjustOptions } from '../ops/adjust.js';
import { addStep, type Formula, UNCHANGED, writeFormula, writeNumber } from './formula.js';
import { type PageMixOptions, writeMethod } from './method.js';
import { originOf } from './origin.js';
import type { PageColor } from './page-color.js';

/** What one relative color does to its origin. */
interface Changes {
  readonly lightness: Formula;
  readonly chroma: Formula;
  readonly degrees: number;
  readonly alpha: Formula;
}

const NO_CHANGES: Changes = { lightness: UNCHANGED, chroma: UNCHANGED, degrees: 0, alpha: UNCHANGED };

/** 100% of OKLCH chroma (CSS Color 4 §9.4). */
const FULL_CHROMA = 0.4;

/** An origin and its changes. The class is not exported from the package, so `PageColor` is a type alone. */
export class RelativeColor implements PageColor {
  declare readonly '~pageColor': true;
  declare readonly origin: string;
  declare readonly changes: Changes;

  constructor(origin: string, changes = NO_CHANGES) {
    this.origin = origin;
    this.changes = changes;
  }

  lighten(amount: number, options?: AdjustOptions): PageColor {
    return change(this, { lightness: addStep(this.changes.lightness, ...stepOf(amount, 1, options)) });
  }

  darken(amount: number, options?: AdjustOptions): PageColor {
    return this.lighten(-checkFinite('amount', amount), options);
  }

  saturate(amount: number, options?: AdjustOptions): PageColor {
    const step = stepOf(amount, FULL_CHROMA, options);
    const { chroma } = this.changes;
    return chroma.max === 0 ? this : change(this, { chroma: addStep(chroma, ...step, Infinity) });
  }

  desaturate(amount: number, options?: AdjustOptions): PageColor {
    return this.saturate(-checkFinite('amount', amount), options);
  }

  grayscale(): PageColor {
    return this.desaturate(1, { relative: true });
  }

  rotate(degrees: number): PageColor {
    return change(this, { degrees: wrapHue(this.changes.degrees + checkFinite('degrees', degrees)) });
  }

  complement(): PageColor {
    return this.rotate(180);
  }

  alpha(amount: number): PageColor {
    return change(this, { alpha: addStep(UNCHANGED, 0, checkNumber('alpha', amount, 0, 1)) });
  }

  opacify(amount: number): PageColor {
    return change(this, { alpha: addStep(this.changes.alpha, 1, checkFinite('amount', amount)) });
  }

  transparentize(amount: number): PageColor {
    return this.opacify(-checkFinite('amount', amount));
  }

  invert(): PageColor {
    return new RelativeColor(`color(from ${this.toCss()} srgb calc(1 - r) calc(1 - g) calc(1 - b))`);
  }

  invertLightness(): PageColor {
    return change(this, { lightness: addStep(this.changes.lightness, -1, 1) });
  }

  mix<const Other extends ColorArgument>(
    other: PageColorParam<Other>,
    ratio = 0.5,
    options?: PageMixOptions,
  ): PageColor {
    const colors = `${this.toCss()}, ${originOf(other)}`;
    const method = writeMethod(options);
    return new RelativeColor(
      `color-mix(in ${method}, ${colors} ${writeNumber(checkNumber('ratio', ratio, 0, 1) * 100)}%)`,
    );
  }

  toCss(): CssColorString {
    return writeRelative(this.origin, this.changes) as CssColorString;
  }

  toString(): CssColorString {
    return this.toCss();
  }

  toJSON(): CssColorString {
    return this.toCss();
  }
}

function change({ origin, changes }: RelativeColor, next: Partial<Changes>): PageColor {
  return new RelativeColor(origin, { ...changes, ...next });
}

function stepOf(amount: number, full: number, options?: AdjustOptions): [scale: number, offset: number] {
  checkOptions(options, 'relative');
  checkFinite('amount', amount);
  return options?.relative ? [1 + amount, 0] : [1, amount * full];
}

/** CSS Color 5 §4. Without a slash, a relative color keeps the alpha of its origin. */
function writeRelative(origin: string, { lightness, chroma, degrees, alpha }: Changes): string {
  const ending = alpha === UNCHANGED ? ')' : ` / ${writeFormula('alpha', alpha)})`;
  // In sRGB a gray gains no hue, which a later mix would show. `color()` clips nothing.
  if (lightness === UNCHANGED && chroma === UNCHANGED && !degrees)
    return alpha === UNCHANGED ? origin : `color(from ${origin} srgb r g b${ending}`;
  const hue = chroma.max === 0 ? 'none' : degrees ? `calc(h + ${writeNumber(degrees)})` : 'h';
  return `oklch(from ${origin} ${writeFormula('l', lightness)} ${writeFormula('c', chroma)} ${hue}${ending}`;
}
