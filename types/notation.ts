// Twin of `readNotation`. `Seen` gathers the units of the channels that take percentages, and 'none'.
import type { ALPHA } from '../src/core/grammar/channels.js';
import type { COMMAS, Message } from '../src/core/grammar/messages.js';
import type { Notation } from '../src/core/grammar/notations.js';
import type { FailExpecting } from './fail.js';

type OpeningGoals<Channels extends Notation['channels'], Keys, Rule> = [
  ['channel', Channels[0], Keys],
  ['separator', Channels, Keys, Rule, 'undecided', never],
];

/** The goals that read a notation's channels, alpha and closing bracket. A relative color has keywords, and no commas. */
export type NotationGoals<Row extends Notation, IsRelative> = IsRelative extends true
  ? OpeningGoals<Row['channels'], (Row['channels'][number] | typeof ALPHA)['key'], 'refused'>
  : OpeningGoals<Row['channels'], never, Row extends { commas: infer Rule } ? Rule : 'refused'>;

type FailOnSeparator<Rule> = Rule extends 'refused' ? `${Message.NO_COMMAS}` : `${Message.MIXED_SEPARATORS}`;

type AfterComma<Rule, UsesCommas, Next> = UsesCommas extends true
  ? Rule extends 'refused'
    ? FailOnSeparator<Rule>
    : Next
  : FailOnSeparator<Rule>;

type BeforeChannel<Rule, UsesCommas, Word extends string, Here, After, Goals extends unknown[]> = Word extends ','
  ? AfterComma<Rule, UsesCommas, [After, '', ...Goals]>
  : UsesCommas extends true
    ? Word extends ')'
      ? [Here, '', ...Goals]
      : FailExpecting<Word, "','">
    : [Here, '', ...Goals];

type BeforeAlpha<Keys, Rule, UsesCommas, Word, Here, After, Goals extends unknown[]> = Word extends ','
  ? AfterComma<Rule, UsesCommas, [After, '', ['channel', typeof ALPHA, Keys], ...Goals]>
  : Word extends '/'
    ? UsesCommas extends true
      ? FailOnSeparator<Rule>
      : [After, '', ['channel', typeof ALPHA, Keys], ...Goals]
    : [Here, '', ...Goals];

type ReadOn<
  Channels,
  Keys,
  Rule,
  UsesCommas,
  Seen,
  Word extends string,
  Here,
  After,
  Goals extends unknown[],
> = Channels extends readonly [infer Next, ...unknown[]]
  ? BeforeChannel<
      Rule,
      UsesCommas,
      Word,
      Here,
      After,
      [['channel', Next, Keys], ['separator', Channels, Keys, Rule, UsesCommas, Seen], ...Goals]
    >
  : BeforeAlpha<Keys, Rule, UsesCommas, Word, Here, After, [['close', Rule, UsesCommas, Seen], ...Goals]>;

/** Runs after the first of `Channels` has been read with the unit `Last`. */
export type ReadSeparator<
  Channels,
  Keys,
  Rule,
  UsesCommas,
  Seen,
  Last,
  Word extends string,
  Here,
  After,
  Goals extends unknown[],
> = Channels extends readonly [infer Done, ...infer Left]
  ? ReadOn<
      Left,
      Keys,
      Rule,
      UsesCommas extends 'undecided' ? (Word extends ',' ? true : false) : UsesCommas,
      Seen | (Done extends { unit: '%' } ? Last : Last & 'none'),
      Word,
      Here,
      After,
      Goals
    >
  : never;

/** Why these units may not stand between commas, or `''` if they may. */
export type CommaFailure<Rule, Seen> = 'none' extends Seen
  ? `${Message.COMMAS_NONE}`
  : '' extends Seen
    ? Rule extends 'percent'
      ? (typeof COMMAS)['percent']
      : '%' extends Seen
        ? (typeof COMMAS)['alike']
        : ''
    : '';

export type CloseNotation<
  Rule,
  UsesCommas,
  Seen,
  Word extends string,
  After,
  Goals extends unknown[],
> = Word extends ')'
  ? [UsesCommas, CommaFailure<Rule, Seen>] extends [false, unknown] | [true, '']
    ? [After, '', ...Goals]
    : CommaFailure<Rule, Seen>
  : FailExpecting<Word, "')'">;
