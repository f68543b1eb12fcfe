// Twin of the runtime's math readers. It follows units only: no value is worked out.
import type { MATH_CONSTANTS, MATH_FUNCTIONS, ROUNDING } from '../src/core/grammar/math.js';
import type { Message } from '../src/core/grammar/messages.js';
import type { RelativeUnit } from '../src/core/grammar/units.js';
import type { FailExpecting } from './fail.js';
import type { HasUnit, UnitOf } from './number.js';
import type { Space } from './scanner.js';
import type { Fill, Fold, Quote } from './text.js';

type Rules = typeof MATH_FUNCTIONS;

export type MathOpening = `${keyof Rules}(`;

// A product's unit lists its percentages, then its angles, then its lengths (L). P, D and M stand for their inverses.
type Cancel<Unit, Factor extends string, Otherwise> = Unit extends `${infer Before}${Factor}${infer After}`
  ? `${Before}${After}`
  : Otherwise;

type WithAngle<
  Unit extends string,
  Angle extends string,
> = Unit extends `${infer Percent extends '%' | 'P'}${infer Rest}`
  ? `${Percent}${WithAngle<Rest, Angle>}`
  : `${Angle}${Unit}`;

type Multiply<Unit extends string, Factors> = Factors extends `%${infer Rest}`
  ? Multiply<Cancel<Unit, 'P', `%${Unit}`>, Rest>
  : Factors extends `P${infer Rest}`
    ? Multiply<Cancel<Unit, '%', `P${Unit}`>, Rest>
    : Factors extends `deg${infer Rest}`
      ? Multiply<Cancel<Unit, 'D', WithAngle<Unit, 'deg'>>, Rest>
      : Factors extends `D${infer Rest}`
        ? Multiply<Cancel<Unit, 'deg', WithAngle<Unit, 'D'>>, Rest>
        : Factors extends `${infer Length extends 'L' | 'M'}${infer Rest}`
          ? Multiply<Cancel<Unit, Inverses[Length], `${Unit}${Length}`>, Rest>
          : Unit;

interface Inverses {
  '%': 'P';
  P: '%';
  d: 'D';
  e: '';
  g: '';
  D: 'deg';
  L: 'M';
  M: 'L';
}

type Invert<Unit, Done extends string = ''> = Unit extends `${infer First extends keyof Inverses}${infer Rest}`
  ? Invert<Rest, `${Done}${Inverses[First]}`>
  : Done;

/** The goals that read the rest of a math function, after its opening word. `Keys` are the origin's keywords. */
export type MathGoals<Opening, Keys> = Opening extends `${infer Name extends keyof Rules}(`
  ? Name extends 'round'
    ? [['strategy'], ['argument', Name, Keys, [], 'none']]
    : [['argument', Name, Keys, [], 'none']]
  : [['argument', 'calc', Keys, [], 'none']];

type TermGoals<Keys, SumUnit> = [['operand', Keys], ['product', Keys, '', '*'], ['sum', Keys, SumUnit]];

type ReadOperand<Keys, Word extends string, After, Goals extends unknown[]> =
  Fold<Word> extends MathOpening | '('
    ? [After, '', ...MathGoals<Fold<Word>, Keys>, ...Goals]
    : UnitOf<Word> extends 'stray'
      ? Fold<Word> extends Keys | keyof typeof MATH_CONSTANTS
        ? [After, '', ...Goals]
        : true extends HasUnit<Fold<Word>, RelativeUnit>
          ? Fill<`${Message.NEEDS_CONTEXT}`, [Quote<Word>]>
          : FailExpecting<Word, `${Message.A_VALUE}`>
      : [After, UnitOf<Word>, ...Goals];

type ReadProduct<Keys, Unit, Word, Here, After, Goals extends unknown[]> = Word extends '*' | '/'
  ? [After, '', ['operand', Keys], ['product', Keys, Unit, Word], ...Goals]
  : [Here, Unit, ...Goals];

type ReadSum<Keys, Unit, Last, Word, Here, After, Goals extends unknown[]> = Unit extends Last | 'none'
  ? Word extends '+' | '-'
    ? Here | After extends `${Space}${string}`
      ? [After, '', ...TermGoals<Keys, Last>, ...Goals]
      : `${Message.MATH_SPACES}`
    : [Here, Last, ...Goals]
  : `${Message.MATH_MIXED}`;

type ReadArgument<Name, Keys, Count extends 0[], Unit, Word extends string, Here, After, Goals extends unknown[]> = [
  Name,
  Fold<Word>,
  Count['length'],
] extends ['clamp', 'none', 0 | 2]
  ? [After, Unit, ['arguments', Name, Keys, [...Count, 0], Unit], ...Goals]
  : [
      Here,
      '',
      ...TermGoals<Keys, 'none'>,
      ['arguments', Name, Keys, Count extends [0, 0, 0] ? Count : [...Count, 0], Unit],
      ...Goals,
    ];

type TakesUnit<Takes, Count, Unit> = [Takes, Count, Unit] extends
  ['any', unknown, unknown] | [unknown, unknown, ''] | ['angle', unknown, 'deg'] | ['paired', 2, unknown]
  ? true
  : false;

type ResultUnit<Gives, Unit> = Gives extends 'same' ? Unit : Gives extends 'angle' ? 'deg' : '';

type IsAtLeast<Count extends 0[], Least> = Count['length'] extends Least
  ? true
  : Count extends [0, ...infer Fewer extends 0[]]
    ? IsAtLeast<Fewer, Least>
    : false;

type IsFull<Count, Most> = number extends Most ? false : Count extends Most ? true : false;

/** Runs after an argument: reads a comma and the next one, or the closing bracket. */
type ReadArguments<
  Name extends keyof Rules,
  Keys,
  Count extends 0[],
  Unit,
  Word extends string,
  After,
  Goals extends unknown[],
> = [Word, IsFull<Count['length'], Rules[Name][1]>] extends [',', false]
  ? [After, '', ['argument', Name, Keys, Count, Unit], ...Goals]
  : IsAtLeast<Count, Rules[Name][0]> extends false
    ? FailExpecting<Word, "','">
    : Word extends ')'
      ? TakesUnit<Rules[Name][2], Count['length'], Unit> extends true
        ? [After, ResultUnit<Rules[Name][3], Unit>, ...Goals]
        : Fill<`${Message.MATH_UNIT}`, [Name]>
      : FailExpecting<Word, "')'">;

export type MathGoal = ['operand' | 'product' | 'sum' | 'argument' | 'arguments' | 'strategy', ...unknown[]];

export type PursueMath<Goal, Last, Word extends string, Here, After, Goals extends unknown[]> = Goal extends [
  'operand',
  infer Keys,
]
  ? ReadOperand<Keys, Word, After, Goals>
  : Goal extends ['product', infer Keys, infer Unit extends string, infer Operator]
    ? ReadProduct<Keys, Multiply<Unit, Operator extends '*' ? Last : Invert<Last>>, Word, Here, After, Goals>
    : Goal extends ['sum', infer Keys, infer Unit]
      ? ReadSum<Keys, Unit, Last, Word, Here, After, Goals>
      : Goal extends ['argument', infer Name, infer Keys, infer Count extends 0[], infer Unit]
        ? ReadArgument<Name, Keys, Count, Unit, Word, Here, After, Goals>
        : Goal extends ['arguments', infer Name extends keyof Rules, infer Keys, infer Count extends 0[], infer Unit]
          ? Unit extends Last | 'none'
            ? ReadArguments<Name, Keys, Count, Last, Word, After, Goals>
            : `${Message.MATH_MIXED}`
          : Fold<Word> extends keyof typeof ROUNDING
            ? [After, '', ['expect', ','], ...Goals]
            : [Here, '', ...Goals];
