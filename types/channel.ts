import type { Channel, PERCENT_RANGE } from '../src/core/grammar/channels.js';
import type { A_UNIT, Message } from '../src/core/grammar/messages.js';
import type { FailOnToken } from './fail.js';
import type { MathGoals, MathOpening } from './math.js';
import type { IsBeyond, UnitOf } from './number.js';
import type { Fill, Fold, Quote } from './text.js';

export type PercentRange = typeof PERCENT_RANGE;

/** A percentage has a bound on each side where its channel has one. */
export type PercentBound<Row extends Channel, Side extends 'min' | 'max'> = number extends Row[Side]
  ? number
  : PercentRange[Side];

type IsOutside<Word, Row extends Channel> = Word extends `${infer Size}%`
  ? IsBeyond<Size, '<', PercentBound<Row, 'min'>> | IsBeyond<Size, '>', PercentBound<Row, 'max'>>
  : IsBeyond<Word, '<', Row['min']> | IsBeyond<Word, '>', Row['max']>;

/** Twin of `failOnRange`: its reason, or `''`. */
type CheckRange<Word, Row extends Channel> =
  true extends IsOutside<Word, Row>
    ? number extends Row['max']
      ? Fill<`${Message.MINIMUM}`, [Row['name'], Row['min'], Quote<Word>]>
      : Fill<
          `${Message.RANGE}`,
          [Row['name'], Row['min'], Row['max'], PercentRange['min'], PercentRange['max'], Quote<Word>]
        >
    : '';

/** Why a word is no value for a channel, or `''` if it is one. */
export type ChannelFailure<Word extends string, Row extends Channel> =
  UnitOf<Word> extends '' | Row['unit']
    ? CheckRange<Word, Row>
    : Fold<Word> extends 'none'
      ? ''
      : Word extends ')'
        ? Fill<`${Message.MISSING_CHANNEL}`, [Row['name']]>
        : FailOnToken<Word, `${Message.CHANNEL_KIND}`, [Row['name'], (typeof A_UNIT)[Row['unit']]]>;

/** Twin of `readChannel`. It leaves the value's unit, or `'none'`, for the next goal. `Keys` are the origin's keywords. */
export type ReadChannel<Row extends Channel, Keys, Word extends string, After, Goals extends unknown[]> =
  Fold<Word> extends MathOpening
    ? [After, '', ...MathGoals<Fold<Word>, Keys>, ['result', Row['name'], '' | Row['unit']], ...Goals]
    : Fold<Word> extends Keys
      ? [After, '', ...Goals]
      : ChannelFailure<Word, Row> extends ''
        ? [After, UnitOf<Word> extends 'stray' ? 'none' : UnitOf<Word>, ...Goals]
        : ChannelFailure<Word, Row>;
