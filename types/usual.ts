// The short cut of plain.ts, carried on to the usual spellings of mixes, relative colors, calculations and `var()`.
// It too can only say yes. It cuts text up roughly, which is safe because each piece must then be valid by itself.
import type { ALPHA, Channel } from '../src/core/grammar/channels.js';
import type { LIGHT_DARK } from '../src/core/grammar/context.js';
import type { HUE_METHODS } from '../src/core/grammar/mixing.js';
import type { Notation } from '../src/core/grammar/notations.js';
import type { HexFailure, IsPlainHex } from './hex.js';
import type { IsNameFor } from './holes.js';
import type { IsShort } from './limits.js';
import type { MixSpace } from './mix.js';
import type { UnitOf } from './number.js';
import type { IsChannel, IsPlainBody, IsPlainNumber } from './plain.js';
import type { ChannelsOf, ColorName, NotationName, Notations, PredefinedName } from './rows.js';

type IsClosed<Text> = Text extends `${string}(${infer Inside}`
  ? Inside extends `${infer Before})${infer After}`
    ? IsClosed<`${Before}${After}`>
    : false
  : true;

/** The pieces between the marks that lie outside brackets. */
type Split<
  Text,
  Mark extends string,
  Pieces extends string[] = [],
  Open extends string = '',
> = Text extends `${infer Head}${Mark}${infer Rest}`
  ? IsClosed<`${Open}${Head}`> extends true
    ? Split<Rest, Mark, [...Pieces, `${Open}${Head}`]>
    : Split<Rest, Mark, Pieces, `${Open}${Head}${Mark}`>
  : [...Pieces, `${Open}${Text & string}`];

type IsAmount<Word extends string> = IsPlainNumber<Word extends `${infer Size}%` ? Size : Word, string>;

type IsVariable<Word, Place> = [Place, Word] extends ['on-page', `var(${infer Inside})`]
  ? Inside extends `${infer Name}, ${infer Fallback}`
    ? IsNameFor<'var', Name> | IsAmount<Fallback>
    : IsNameFor<'var', Inside>
  : false;

type OperandUnit<Word extends string, Keys, Place> = Word extends Keys
  ? ''
  : Word extends `${infer Name}(${infer Inside})`
    ? Name extends '' | 'calc'
      ? SumUnit<Inside, Keys, Place>
      : Name extends 'min' | 'max' | 'clamp'
        ? SharedUnit<Name, Split<Inside, ', '>, Keys, Place>
        : IsVariable<Word, Place> extends true
          ? ''
          : 'stray'
    : IsPlainNumber<Word, string> extends true
      ? ''
      : UnitOf<Word>;

/** Terms have the first operand's unit, and factors none. */
type RestUnit<Words, Unit, Keys, Place> = Words extends [
  infer Operator extends '+' | '-' | '*' | '/',
  infer Operand extends string,
  ...infer Rest,
]
  ? OperandUnit<Operand, Keys, Place> extends (Operator extends '+' | '-' ? Unit : '')
    ? RestUnit<Rest, Unit, Keys, Place>
    : 'stray'
  : Words extends []
    ? Unit
    : 'stray';

type SumUnit<Text, Keys, Place> = Text extends unknown
  ? Split<Text, ' '> extends [infer First extends string, ...infer Rest]
    ? RestUnit<Rest, OperandUnit<First, Keys, Place>, Keys, Place>
    : never
  : never;

type SharedUnit<Name, Arguments extends string[], Keys, Place> = Arguments['length'] extends (
  Name extends 'clamp' ? 3 : number
)
  ? SumUnit<Arguments[number], Keys, Place> extends SumUnit<Arguments[0], Keys, Place>
    ? SumUnit<Arguments[0], Keys, Place>
    : 'stray'
  : 'stray';

type IsValue<Word extends string, Row extends Channel, Keys, Place> = Word extends Keys
  ? true
  : Word extends `${string})`
    ? Word extends `(${string}`
      ? false
      : OperandUnit<Word, Keys, Place> extends '' | Row['unit']
        ? true
        : false
    : IsChannel<Word, Row>;

type IsEnding<Words, Keys, Place> = Words extends []
  ? true
  : Words extends ['/', infer Alpha extends string]
    ? IsValue<Alpha, typeof ALPHA, Keys, Place>
    : false;

type AreValues<Words, Rows extends readonly Channel[], Keys, Place> = Words extends [
  infer First extends string,
  infer Second extends string,
  infer Third extends string,
  ...infer Ending,
]
  ? Second extends '/'
    ? IsVariable<First, Place> | IsEnding<[Second, Third, ...Ending], Keys, Place>
    : | IsValue<First, Rows[0], Keys, Place>
      | IsValue<Second, Rows[1], Keys, Place>
      | IsValue<Third, Rows[2], Keys, Place>
      | IsEnding<Ending, Keys, Place>
  : Words extends [infer Only]
    ? IsVariable<Only, Place>
    : false;

type IsLooseValue<Word, Place> = Word extends `${string})` ? IsVariable<Word, Place> : IsAmount<Word & string>;

type IsNotation<Body, Row extends Notation, Place> = Body extends `from ${infer Rest}`
  ? Split<Rest, ' '> extends [infer Origin, ...infer Words]
    ? IsPlain<Origin, Place> | AreValues<Words, Row['channels'], (Row['channels'][number] | typeof ALPHA)['key'], Place>
    : never
  : [Row, Split<Body, ', '>] extends [
        { commas: string },
        [infer First, ...infer Rest extends [string, string?, string?]],
      ]
    ? IsVariable<First, Place> | IsLooseValue<Rest[number], Place>
    : AreValues<Split<Body, ' '>, Row['channels'], never, Place>;

/** A share has the range of an alpha. */
type IsItem<Item, Place> = Item extends unknown
  ? Split<Item, ' '> extends [infer Color, infer Share extends string]
    ? IsPlain<Color, Place> | (Share extends `${string}%` ? IsChannel<Share, typeof ALPHA> : IsVariable<Share, Place>)
    : IsPlain<Item, Place>
  : never;

type IsMethod<Method> = Method extends `${infer Space extends MixSpace} ${(typeof HUE_METHODS)[number]} hue`
  ? 'deg' extends ChannelsOf<Space>[number]['unit']
    ? true
    : false
  : Method extends MixSpace
    ? true
    : false;

type IsMix<Body, Place> = Body extends `in ${infer Method}, ${infer Items}`
  ? IsMethod<Method> | IsItem<Split<Items, ', '>[number], Place>
  : IsItem<Split<Body, ', '>[number], Place>;

// prettier-ignore
type IsCompound<Name, Body, Place> =
  Name extends NotationName ? IsNotation<Body, Notations[Name], Place> :
  Name extends 'color-mix' ? IsMix<Body, Place> :
  Name extends 'contrast-color' ? IsPlain<Body, Place> :
  [Name, Body] extends ['color', `from ${infer Rest}`]
    ? Split<Rest, ' '> extends [infer Origin, infer Space extends PredefinedName, ...infer Words]
      ? IsPlain<Origin, Place> | AreValues<Words, ChannelsOf<Space>, (ChannelsOf<Space>[number] | typeof ALPHA)['key'], Place>
      : false :
  Place extends 'anywhere' ? false :
  Name extends typeof LIGHT_DARK ? Split<Body, ', '> extends [infer Light, infer Dark] ? IsPlain<Light | Dark, Place> : false :
  Name extends 'var'
    ? Body extends `${infer Variable}, ${infer Fallback}` ? IsNameFor<'var', Variable> | IsPlain<Fallback, Place> : IsNameFor<'var', Body> :
  false;

type IsCall<Name, Body, Place> = Name extends NotationName | 'color'
  ? Body extends `from ${string}` | `${string}(${string}`
    ? IsCompound<Name, Body, Place>
    : IsPlainBody<Name, Body>
  : IsCompound<Name, Body, Place>;

type Leaves<Tree, Depth extends 0[] = []> = Tree extends object
  ? Tree extends string
    ? Tree
    : Depth['length'] extends 8
      ? Tree
      : Leaves<Tree extends readonly unknown[] ? Tree[number] : Tree[keyof Tree], [...Depth, 0]>
  : Tree;

/** `true` if a tree holds nothing but such texts, which spares a check of each key. */
export type IsPlainTree<Tree, Place> = IsPlain<Leaves<Tree>, Place>;

/** `true` if the text is a valid color in its usual spelling. `Place` is `'anywhere'`, or `'on-page'` if it may need a page. */
export type IsPlain<Text, Place> = Text extends `#${infer Digits}`
  ? IsPlainHex<Digits> extends true
    ? true
    : HexFailure<Digits> extends ''
      ? true
      : false
  : Text extends `${infer Name}(${infer Body})`
    ? IsShort<Text> extends true
      ? IsCall<Name, Body, Place>
      : false
    : Text extends ColorName
      ? true
      : Text extends 'currentColor' | 'currentcolor'
        ? Place extends 'on-page'
          ? true
          : false
        : false;
