// Twin of src/core/page-reader/scan.ts: the reader's own goals, and a way on where it would stop for want of a page.
// `['leave', Name]` lies beneath the goals of each color function, so that a hole can drop them.
import type { LIGHT_DARK, PAGE_COLORS, WIDE_KEYWORDS } from '../src/core/grammar/context.js';
import type { Message } from '../src/core/grammar/messages.js';
import type { ReadColor } from './color.js';
import type { Quoted } from './fix.js';
import type { HoldsUnknown, HoleGoal, HoleOpening, IsLength, PursueHole } from './holes.js';
import type { PursueLoosely, StartLoosely } from './loose.js';
import type { MathOpening } from './math.js';
import type { FailOnShare } from './mix.js';
import type { EarlyFailure, Pursue } from './reader.js';
import type { Advance } from './scanner.js';
import type { Fill, Fold } from './text.js';

type PageColor = (typeof PAGE_COLORS)[number];

/** Drops the goals of the function that the hole stands in, and reads the rest of it loosely. */
type Loosen<Here, Goals> = Goals extends [infer Goal, ...infer Rest]
  ? Goal extends ['leave', infer Frame]
    ? [Here, '', StartLoosely<Frame, 'call'>, ...Rest]
    : Loosen<Here, Rest>
  : [Here, '', StartLoosely<'', 'call'>];

type ReadPageColor<Word extends string, After, Goals extends unknown[]> =
  Fold<Word> extends PageColor
    ? [After, '', ...Goals]
    : Fold<Word> extends `${infer Name}(`
      ? Name extends typeof LIGHT_DARK
        ? [After, '', ['color'], ['expect', ','], ['color'], ['expect', ')'], ['leave', Name], ...Goals]
        : ReadColor<never, Word, After, [['leave', Name], ...Goals]>
      : ReadColor<never, Word, After, Goals>;

/** Twin of `skipsMath`, in the place of a channel or a share. */
type SkipMath<Goal, After, Goals extends unknown[]> = Goal extends ['channel', unknown, infer Keys]
  ? [After, '', ['loose-math', Keys], ...Goals]
  : [After, '', ['loose-math', never], ...(Goal extends ['share', 'leading'] ? [['color']] : []), ...Goals];

type IsUnknownMath<Goal, Word extends string, After> = [Goal, Fold<Word>] extends [
  ['channel' | 'share', ...unknown[]],
  MathOpening,
]
  ? HoldsUnknown<Lowercase<After & string>>
  : false;

// prettier-ignore
type PursuePage<Goal, Last, Word extends string, Here, After, Goals extends unknown[]> =
  Goal extends ['leave', unknown] ? [Here, Last, ...Goals] :
  Goal extends ['loose', ...unknown[]] ? PursueLoosely<Goal, Word, Here, After, Goals> :
  Goal extends HoleGoal ? PursueHole<Goal, Word, After, Goals> :
  Goal extends ['result', ...unknown[]] ? Pursue<never, Goal, Last, Word, Here, After, Goals> :
  Fold<Word> extends HoleOpening ? Loosen<Here, Goals> :
  Goal extends ['color'] ? ReadPageColor<Word, After, Goals> :
  IsUnknownMath<Goal, Word, After> extends true ? SkipMath<Goal, After, Goals> :
  (Goal extends ['operand' | 'share', unknown] ? IsLength<Word> : false) extends true
    ? Goal extends ['share', unknown] ? FailOnShare<Word> : [After, 'L', ...Goals] :
  Pursue<never, Goal, Last, Word, Here, After, Goals>;

type Step<Progress> = Progress extends [infer Here, infer Last, infer Goal, ...infer Goals]
  ? Advance<Here> extends [infer Word extends string, infer After]
    ? PursuePage<Goal, Last, Word, Here, After, Goals>
    : never
  : Progress;

type FourSteps<Progress> = Progress extends string ? Progress : Step<Step<Step<Step<Progress>>>>;

// Twelve steps a turn, as in reader.ts. One loop for both is not possible: a type cannot take `Step` as an argument.
type Run<Progress> = Progress extends string ? Progress : Run<FourSteps<FourSteps<FourSteps<Progress>>>>;

// As a conditional type, it stays unresolved for a type parameter. `Run` would never end on a tuple with one in it.
type Start<Text> =
  Advance<Text> extends [infer Word extends string, unknown]
    ? Fold<Word> extends (typeof WIDE_KEYWORDS)[number]
      ? [Text, '', StartLoosely<'', 'call'>]
      : [Text, '', ['color'], ['end']]
    : never;

/** Twin of `rephrase`. */
type Rephrase<Sentence, Word = Quoted<Sentence, `${Message.NEEDS_CONTEXT}`>> = [Word] extends [never]
  ? Sentence
  : Word extends `${infer Name}()`
    ? Name extends typeof LIGHT_DARK
      ? Fill<`${Message.MISPLACED}`, [Word]>
      : Fill<`${Message.UNCHECKABLE}`, [`${Name}(`]>
    : Fill<`${Message.MISPLACED}`, [Word]>;

/** Twin of `pageFailure` in mode `'strict'`: the reason that the text is refused, or `''`. */
export type ScanPage<Text> = EarlyFailure<Text> extends '' ? Rephrase<Run<Start<Text>>> : EarlyFailure<Text>;
