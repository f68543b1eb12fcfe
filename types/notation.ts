// Twin of `readNotation`. `Seen` gathers the units of the channels that take percentages, and 'none'.
import type { ALPHA } from '../src/grammar/channels.js';
import type { COMMAS, COMMAS_NONE, MIXED_SEPARATORS, NO_COMMAS } from '../src/grammar/messages.js';
import type { Notation } from '../src/grammar/notations.js';
import type { FailExpecting } from './fail.js';

export type CommaRule = keyof typeof COMMAS | 'refused';

/** The goals that read a notation's channels, alpha and closing bracket. */
export type NotationGoals<Row extends Notation> = [
  ['channel', Row['channels'][0]],
  ['separator', Row['channels'], Row extends { commas: infer Rule } ? Rule : 'refused', 'undecided', never],
];

type FailOnSeparator<Rule> = Rule extends 'refused' ? typeof NO_COMMAS : typeof MIXED_SEPARATORS;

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

type BeforeAlpha<Rule, UsesCommas, Word, Here, After, Goals extends unknown[]> = Word extends ','
  ? AfterComma<Rule, UsesCommas, [After, '', ['channel', typeof ALPHA], ...Goals]>
  : Word extends '/'
    ? UsesCommas extends true
      ? FailOnSeparator<Rule>
      : [After, '', ['channel', typeof ALPHA], ...Goals]
    : [Here, '', ...Goals];

type ReadOn<
  Channels,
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
      [['channel', Next], ['separator', Channels, Rule, UsesCommas, Seen], ...Goals]
    >
  : BeforeAlpha<Rule, UsesCommas, Word, Here, After, [['close', Rule, UsesCommas, Seen], ...Goals]>;

/** Runs after the first of `Channels` has been read with the unit `Last`. */
export type ReadSeparator<
  Channels,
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
  ? typeof COMMAS_NONE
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
