// The tokens that a config asks for, by name.
import { joinPath } from '../core/parse/tree.js';
import type { ColorValue } from '../core/value.js';
import type { Path } from '../palette/path.js';
import type { Family, Plan } from './config.js';
import { keyPath } from './scale.js';

interface Named {
  readonly name: string;
  /** Where the config asks for it. */
  readonly path: string;
}

export interface TargetWish extends Named {
  readonly scale: Path;
  readonly ratio: number;
  readonly on: readonly string[];
  /** Where the config has `on`. */
  readonly onPath: string;
}

export type Wish = TargetWish | (Named & { readonly pin: ColorValue });

/** Each target's token name and its key in `ratios`. */
function nameRatios(family: string, ratios: Family['ratios']): [name: string, key: string | number, ratio: number][] {
  if (!Array.isArray(ratios)) return Object.entries(ratios).map(([name, ratio]) => [name, name, ratio]);
  const sorted = [...(ratios as number[]).entries()].sort(([, first], [, second]) => first - second);
  const negatives = sorted.filter(([, ratio]) => ratio < 0).length;
  const numberOf = (rank: number): number =>
    rank < negatives ? Math.round((100 * (rank + 1)) / (negatives + 1)) : 100 * (rank - negatives + 1);
  return sorted.map(([index, ratio], rank) => [`${family}${numberOf(rank)}`, index, ratio]);
}

export function listWishes({ colors, saturation }: Plan): Wish[] {
  return Object.entries(colors).flatMap(([familyName, family]): Wish[] => {
    const at = (key: string): string => joinPath(joinPath('colors', familyName), key);
    const pin = family.pin === true ? family.keys[0] : family.pin;
    const shared = { scale: keyPath(family, saturation), on: family.on ?? ['background'], onPath: at('on') };
    return [
      ...(pin ? [{ name: familyName, path: at('pin'), pin }] : []),
      ...nameRatios(familyName, family.ratios).map(([name, key, ratio]) => ({
        ...shared,
        name,
        path: joinPath(at('ratios'), key),
        ratio,
      })),
    ];
  });
}
