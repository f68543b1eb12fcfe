import type { Channel } from '../grammar/channels.js';
import type { Notation } from '../grammar/notations.js';

/** A color's coordinates: three numbers, or four in CMYK. */
export type Coords = [number, number, number, ...number[]];

/** Converts coordinates in place. */
export type Step = (coords: Coords) => void;

/** A color space as a value, from `truehue/spaces`. It goes wherever a space's name does. */
export interface ColorSpace<Key extends string = string> {
  /** The space's name. */
  readonly name: string;
  /** Its channels, in the order of `coords`. */
  readonly channels: readonly Channel<Key>[];
  /** @internal */
  readonly commas: Notation['commas'];
  /** @internal Spaces form a tree, with linear sRGB at its root. */
  readonly base: ColorSpace | undefined;
  /** @internal The number of steps to the root. */
  readonly depth: number;
  /** @internal */
  readonly toBase: Step;
  /** @internal Writes NaN for a hue that the color does not have. */
  readonly fromBase: Step;
  /** @internal Whose unit cube bounds the space, if any does. */
  readonly gamut: 'own' | 'srgb' | undefined;
  /** @internal Takes the hue from a gray before a mix, in a space whose grays have one. */
  readonly beforeMix?: Step;
}

export function createSpace<const Row extends Notation>(
  row: Row,
  base: ColorSpace | undefined,
  toBase: Step,
  fromBase: Step,
  gamut?: ColorSpace['gamut'],
): ColorSpace<Row['channels'][number]['key']> {
  const depth = base ? base.depth + 1 : 0;
  return { name: row.name, channels: row.channels, commas: row.commas, base, depth, toBase, fromBase, gamut };
}

export function setCoords(coords: Coords, first: number, second: number, third: number): void {
  coords[0] = first;
  coords[1] = second;
  coords[2] = third;
}

/** Starts as an array of doubles. One that started with integers would be converted, slowly, by each function it met. */
export function createCoords(first: number, second: number, third: number): Coords {
  const coords: Coords = [0.5, 0.5, 0.5];
  coords[0] = first;
  coords[1] = second;
  coords[2] = third;
  return coords;
}

/** A step that treats three channels alike. */
export function eachChannel(change: (value: number) => number): Step {
  return (coords) => setCoords(coords, change(coords[0]), change(coords[1]), change(coords[2]));
}
