// Twins of the readers in src/core/page-reader/holes.ts.
import type { SUBSTITUTIONS, TREE_COUNTS } from '../src/core/grammar/context.js';
import type { MATH_CONSTANTS, ROUNDING } from '../src/core/grammar/math.js';
import type { A_NAME, Message } from '../src/core/grammar/messages.js';
import type { LENGTH_UNITS, RelativeUnit } from '../src/core/grammar/units.js';
import type { FailExpecting } from './fail.js';
import type { MathOpening } from './math.js';
import type { HasUnit, UnitOf } from './number.js';
import type { Characters, Fill, Fold, Quote } from './text.js';

export type HoleOpening = `${(typeof SUBSTITUTIONS)[number]}(`;
type CountOpening = `${(typeof TREE_COUNTS)[number]}(`;

// prettier-ignore
type Control =
  | '\x00' | '\x01' | '\x02' | '\x03' | '\x04' | '\x05' | '\x06' | '\x07' | '\x08' | '\x09' | '\x0a'
  | '\x0b' | '\x0c' | '\x0d' | '\x0e' | '\x0f' | '\x10' | '\x11' | '\x12' | '\x13' | '\x14' | '\x15'
  | '\x16' | '\x17' | '\x18' | '\x19' | '\x1a' | '\x1b' | '\x1c' | '\x1d' | '\x1e' | '\x1f' | '\x7f';

type NotInName = Control | Characters<' !"#$%&\'()*+,./:;<=>?@[\\]^`{|}~'>;

type Spoiled = `${string}${NotInName}${string}` | '';

/** Twin of `isNameFor`, which here also looks at the name's characters. */
export type IsNameFor<Kind, Word> = Word extends Spoiled | (Kind extends 'var' ? '--' : never)
  ? false
  : Kind extends 'var'
    ? Word extends `--${string}`
      ? true
      : false
    : true;

export type FailHere<Word, What> = Word extends ''
  ? `${Message.UNCLOSED}`
  : Fill<`${Message.EXPECTED}`, [What, Quote<Word>]>;

/** The goals that read a hole after its opening word. `Fallback` is the goal that reads its fallback. */
export type HoleGoals<Opening, Fallback> = Opening extends `${infer Kind}(`
  ? [['hole-name', Kind], ['hole-end', Kind, Fallback]]
  : never;

export type IsLength<Word extends string> =
  true extends HasUnit<Fold<Word>, keyof typeof LENGTH_UNITS | RelativeUnit> ? true : false;

type Opened<Text, Open extends 0[]> = Text extends `${string}(${infer Rest}` ? Opened<Rest, [0, ...Open]> : Open;

type Unknown = `${string}${HoleOpening | CountOpening}${string}`;

/** Twin of `holdsUnknown`, on lower-case text that begins inside the brackets. */
export type HoldsUnknown<Text, Open extends 0[] = []> = Text extends `${infer Before})${infer Rest}`
  ? Before extends Unknown
    ? true
    : Opened<Before, Open> extends [0, ...infer Fewer extends 0[]]
      ? HoldsUnknown<Rest, Fewer>
      : false
  : Text extends Unknown
    ? true
    : false;

type MathWord = '+' | '-' | '*' | '/' | ',' | 'none' | keyof typeof MATH_CONSTANTS | keyof typeof ROUNDING;

/** Twin of `readLooseMath`. It leaves a unit that no comma rule counts. */
type ReadLooseMath<Keys, Word extends string, After, Goals extends unknown[]> = Word extends ')'
  ? [After, 'unknown', ...Goals]
  : Fold<Word> extends HoleOpening
    ? [After, '', ...HoleGoals<Fold<Word>, ['loose-math', Keys]>, ['loose-math', Keys], ...Goals]
    : Fold<Word> extends MathOpening | CountOpening | '('
      ? [After, '', ['loose-math', Keys], ['loose-math', Keys], ...Goals]
      : Fold<Word> extends MathWord | Keys
        ? [After, '', ['loose-math', Keys], ...Goals]
        : UnitOf<Word> extends 'stray'
          ? IsLength<Word> extends true
            ? [After, '', ['loose-math', Keys], ...Goals]
            : FailExpecting<Word, `${Message.A_VALUE}`>
          : [After, '', ['loose-math', Keys], ...Goals];

export type HoleGoal = ['hole-name' | 'hole-end' | 'loose-math', ...unknown[]];

// prettier-ignore
export type PursueHole<Goal, Word extends string, After, Goals extends unknown[]> =
  Goal extends ['hole-name', infer Kind extends keyof typeof A_NAME]
    ? IsNameFor<Kind, Word> extends true ? [After, '', ...Goals] : FailHere<Word, (typeof A_NAME)[Kind]> :
  Goal extends ['hole-end', infer Kind, infer Fallback]
    ? Word extends ')' ? [After, '', ...Goals] :
      Word extends ',' ? [After, '', Fallback, ...Goals] :
      [Kind, UnitOf<Word>] extends ['env', ''] ? [After, '', Goal, ...Goals] : FailHere<Word, "')'"> :
  Goal extends ['loose-math', infer Keys] ? ReadLooseMath<Keys, Word, After, Goals> :
  never;
