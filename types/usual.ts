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
import type { ChannelsOf, ColorName, Notations, PredefinedSpaces } from './rows.js';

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

type IsVariable<Word, OnPage> = [OnPage, Word] extends [true, `var(${infer Inside})`]
  ? Inside extends `${infer Name}, ${infer Fallback}`
    ? IsNameFor<'var', Name> | IsAmount<Fallback>
    : IsNameFor<'var', Inside>
  : false;

type OperandUnit<Word extends string, Keys, OnPage> = Word extends Keys
  ? ''
  : Word extends `${infer Name}(${infer Inside})`
    ? Name extends '' | 'calc'
      ? SumUnit<Inside, Keys, OnPage>
      : Name extends 'min' | 'max' | 'clamp'
        ? SharedUnit<Name, Split<Inside, ', '>, Keys, OnPage>
        : IsVariable<Word, OnPage> extends true
          ? ''
          : 'stray'
    : IsPlainNumber<Word, string> extends true
      ? ''
      : UnitOf<Word>;

/** Terms have the first operand's unit, and factors none. */
type RestUnit<Words, Unit, Keys, OnPage> = Words extends [
  infer Operator extends '+' | '-' | '*' | '/',
  infer Operand extends string,
  ...infer Rest,
]
  ? OperandUnit<Operand, Keys, OnPage> extends (Operator extends '+' | '-' ? Unit : '')
    ? RestUnit<Rest, Unit, Keys, OnPage>
    : 'stray'
  : Words extends []
    ? Unit
    : 'stray';

type SumUnit<Text, Keys, OnPage> = Text extends unknown
  ? Split<Text, ' '> extends [infer First extends string, ...infer Rest]
    ? RestUnit<Rest, OperandUnit<First, Keys, OnPage>, Keys, OnPage>
    : never
  : never;

type SharedUnit<Name, Arguments extends string[], Keys, OnPage> = Arguments['length'] extends (
  Name extends 'clamp' ? 3 : number
)
  ? SumUnit<Arguments[number], Keys, OnPage> extends SumUnit<Arguments[0], Keys, OnPage>
    ? SumUnit<Arguments[0], Keys, OnPage>
    : 'stray'
  : 'stray';

type IsValue<Word extends string, Row extends Channel, Keys, OnPage> = Word extends Keys
  ? true
  : Word extends `${string})`
    ? Word extends `(${string}`
      ? false
      : OperandUnit<Word, Keys, OnPage> extends '' | Row['unit']
        ? true
        : false
    : IsChannel<Word, Row>;

type IsEnding<Words, Keys, OnPage> = Words extends []
  ? true
  : Words extends ['/', infer Alpha extends string]
    ? IsValue<Alpha, typeof ALPHA, Keys, OnPage>
    : false;

type AreValues<Words, Rows extends readonly Channel[], Keys, OnPage> = Words extends [
  infer First extends string,
  infer Second extends string,
  infer Third extends string,
  ...infer Ending,
]
  ? Second extends '/'
    ? IsVariable<First, OnPage> | IsEnding<[Second, Third, ...Ending], Keys, OnPage>
    : | IsValue<First, Rows[0], Keys, OnPage>
      | IsValue<Second, Rows[1], Keys, OnPage>
      | IsValue<Third, Rows[2], Keys, OnPage>
      | IsEnding<Ending, Keys, OnPage>
  : Words extends [infer Only]
    ? IsVariable<Only, OnPage>
    : false;

type IsLooseValue<Word, OnPage> = Word extends `${string})` ? IsVariable<Word, OnPage> : IsAmount<Word & string>;

type IsNotation<Body, Row extends Notation, OnPage> = Body extends `from ${infer Rest}`
  ? Split<Rest, ' '> extends [infer Origin, ...infer Words]
    ? | IsPlain<Origin, OnPage>
      | AreValues<Words, Row['channels'], (Row['channels'][number] | typeof ALPHA)['key'], OnPage>
    : never
  : [Row, Split<Body, ', '>] extends [
        { commas: string },
        [infer First, ...infer Rest extends [string, string?, string?]],
      ]
    ? IsVariable<First, OnPage> | IsLooseValue<Rest[number], OnPage>
    : AreValues<Split<Body, ' '>, Row['channels'], never, OnPage>;

/** A share has the range of an alpha. */
type IsItem<Item, OnPage> = Item extends unknown
  ? Split<Item, ' '> extends [infer Color, infer Share extends string]
    ? IsPlain<Color, OnPage> | (Share extends `${string}%` ? IsChannel<Share, typeof ALPHA> : IsVariable<Share, OnPage>)
    : IsPlain<Item, OnPage>
  : never;

type IsMethod<Method> = Method extends `${infer Space extends MixSpace} ${(typeof HUE_METHODS)[number]} hue`
  ? 'deg' extends ChannelsOf<Space>[number]['unit']
    ? true
    : false
  : Method extends MixSpace
    ? true
    : false;

type IsMix<Body, OnPage> = Body extends `in ${infer Method}, ${infer Items}`
  ? IsMethod<Method> | IsItem<Split<Items, ', '>[number], OnPage>
  : IsItem<Split<Body, ', '>[number], OnPage>;

// prettier-ignore
type IsCompound<Name, Body, OnPage> =
  Name extends keyof Notations ? IsNotation<Body, Notations[Name], OnPage> :
  Name extends 'color-mix' ? IsMix<Body, OnPage> :
  Name extends 'contrast-color' ? IsPlain<Body, OnPage> :
  [Name, Body] extends ['color', `from ${infer Rest}`]
    ? Split<Rest, ' '> extends [infer Origin, infer Space extends keyof PredefinedSpaces, ...infer Words]
      ? IsPlain<Origin, OnPage> | AreValues<Words, ChannelsOf<Space>, (ChannelsOf<Space>[number] | typeof ALPHA)['key'], OnPage>
      : false :
  OnPage extends false ? false :
  Name extends typeof LIGHT_DARK ? Split<Body, ', '> extends [infer Light, infer Dark] ? IsPlain<Light | Dark, OnPage> : false :
  Name extends 'var'
    ? Body extends `${infer Variable}, ${infer Fallback}` ? IsNameFor<'var', Variable> | IsPlain<Fallback, OnPage> : IsNameFor<'var', Body> :
  false;

type IsCall<Name, Body, OnPage> = Name extends keyof Notations | 'color'
  ? Body extends `from ${string}` | `${string}(${string}`
    ? IsCompound<Name, Body, OnPage>
    : IsPlainBody<Name, Body>
  : IsCompound<Name, Body, OnPage>;

/** `true` if the text is a valid color in its usual spelling. With `OnPage`, it may need a page. */
export type IsPlain<Text, OnPage> = Text extends `#${infer Digits}`
  ? IsPlainHex<Digits> extends true
    ? true
    : HexFailure<Digits> extends ''
      ? true
      : false
  : Text extends `${infer Name}(${infer Body})`
    ? IsShort<Text> extends true
      ? IsCall<Name, Body, OnPage>
      : false
    : Text extends ColorName
      ? true
      : Text extends 'currentColor' | 'currentcolor'
        ? OnPage
        : false;
