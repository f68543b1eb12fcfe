// What the compiler knows of a theme: whether its literals are colors, and what its tokens are called.
import type { ColorInput } from '../../types/inputs.js';
import type { ColorParam } from '../../types/valid-color.js';

/** A config that is typed as `ThemeConfig` or one of its parts holds any colors, which are checked at run time. */
type CheckColor<Input> = [ColorInput] extends [Input] ? Input : ColorParam<Input>;

type CheckKeys<Keys> = { readonly [Index in keyof Keys]: CheckColor<Keys[Index]> };

type CheckPin<Pin> = Extract<Pin, boolean | undefined> | CheckColor<Exclude<Pin, boolean | undefined>>;

type CheckFields<Scale> = {
  readonly [Field in keyof Scale]: Field extends 'keys'
    ? CheckKeys<Scale[Field]>
    : Field extends 'pin'
      ? CheckPin<Scale[Field]>
      : Scale[Field];
};

// Behind a test, an error prints the members, and so the sentence, in place of this name.
type CheckScale<Scale> = [Scale] extends [unknown]
  ? CheckColor<Extract<Scale, ColorInput>> | CheckFields<Exclude<Scale, ColorInput>>
  : never;

type CheckColors<Colors> = { readonly [Name in keyof Colors]: CheckScale<Colors[Name]> };

type CheckTheme<Config> = {
  readonly [Field in keyof Config]: Field extends 'background'
    ? CheckScale<Config[Field]>
    : Field extends 'colors'
      ? CheckColors<Config[Field]>
      : Config[Field];
};

// The bare parameter in the first branch makes the compiler keep literals.
/** `ValidColor` for each color of a config. It is the parameter type for a wrapper of `createTheme`. */
export type ValidTheme<Config> = [Config] extends [CheckTheme<Config>] ? Config : CheckTheme<Config>;

/** The numbers of negative targets, by how many there are. */
type Below100 = [
  never,
  50,
  33 | 67,
  25 | 50 | 75,
  20 | 40 | 60 | 80,
  17 | 33 | 50 | 67 | 83,
  14 | 29 | 43 | 57 | 71 | 86,
  13 | 25 | 38 | 50 | 63 | 75 | 88,
  11 | 22 | 33 | 44 | 56 | 67 | 78 | 89,
  10 | 20 | 30 | 40 | 50 | 60 | 70 | 80 | 90,
  ...number[],
];

/** A target that is only known at run time is taken to be positive. */
type Numbers<Ratios, Negatives extends 0[] = [], Positives extends 0[] = [0], Found = never> = Ratios extends readonly [
  infer Ratio extends number,
  ...infer Rest,
]
  ? `${Ratio}` extends `-${string}`
    ? Numbers<Rest, [...Negatives, 0], Positives, Found>
    : Numbers<Rest, Negatives, [...Positives, 0], Found | `${Positives['length']}00`>
  : Ratios extends readonly []
    ? Found | `${Below100[Negatives['length']]}`
    : `${number}`;

type Key = string | number;

/** The names of a scale's tokens, from its `ratios`. It is exported so that your declarations can name it. */
export type RatioNames<Name extends Key, Ratios> = Ratios extends readonly unknown[]
  ? Numbers<Ratios> extends infer Found extends string
    ? `${Name}${Found}`
    : never
  : `${keyof Ratios & Key}`;

/** For each scale, the names of the tokens with a target and of the pinned one. */
export type ThemeShape = Readonly<Record<string, { readonly targets: string; readonly pinned: string }>>;

type Before<Shape, Name, Part extends 'targets' | 'pinned'> = Name extends keyof Shape
  ? Shape[Name] extends Record<Part, infer Names extends string>
    ? Names
    : never
  : never;

/** A theme's shape once `Colors` have been added to it, merged into it or removed from it. */
export type ChangedShape<Shape, Colors> =
  MergeShape<Shape, Colors> extends infer Merged ? { readonly [Name in keyof Merged]: Merged[Name] } : never;

type MergeShape<Shape, Colors> = {
  readonly [
    Name in (keyof Shape | keyof Colors) & Key as Name extends keyof Colors
      ? Colors[Name] extends null
        ? never
        : Name
      : Name
  ]: {
    readonly targets: Colors extends Record<Name, { readonly ratios: infer Ratios }>
      ? RatioNames<Name, Ratios>
      : Before<Shape, Name, 'targets'>;
    readonly pinned: Colors extends Record<Name, { readonly pin: infer Pin }>
      ? Pin extends false | undefined
        ? never
        : `${Name}`
      : Before<Shape, Name, 'pinned'>;
  };
};

/** The names of a theme's tokens, from its shape. */
export type TokenNames<Shape> = {
  [Name in keyof Shape]: Before<Shape, Name, 'targets'> | Before<Shape, Name, 'pinned'>;
}[keyof Shape];
