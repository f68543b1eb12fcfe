// The runtime parser descends recursively. The compiler allows too little depth for that, so here the calls
// still to be made wait on a stack of goals. Progress is `[text left, last value's unit, ...goals]`, and ends
// as a string: the reason for refusal, or '' for a valid color.
import type { Channel } from '../src/grammar/channels.js';
import type { EMPTY, NOT_PLAIN, TRAILING } from '../src/grammar/messages.js';
import type { ReadChannel } from './channel.js';
import type { ReadColor, ReadPredefined } from './color.js';
import type { LimitFailure } from './limits.js';
import type { CloseNotation, ReadSeparator } from './notation.js';
import type { Advance } from './scanner.js';
import type { Fill, Quote } from './text.js';

/** Works on one goal. `Here` is the text from before `Word` on, for a goal that does not use the word up. */
type Pursue<Goal, Last, Word extends string, Here, After, Goals extends unknown[]> = Goal extends [
  'channel',
  infer Row extends Channel,
]
  ? ReadChannel<Row, Word, After, Goals>
  : Goal extends ['separator', infer Channels, infer Rule, infer UsesCommas, infer Seen]
    ? ReadSeparator<Channels, Rule, UsesCommas, Seen, Last, Word, Here, After, Goals>
    : Goal extends ['close', infer Rule, infer UsesCommas, infer Seen]
      ? CloseNotation<Rule, UsesCommas, Seen | (Last & 'none'), Word, After, Goals>
      : Goal extends ['color']
        ? ReadColor<Word, After, Goals>
        : Goal extends ['predefined']
          ? ReadPredefined<Word, After, Goals>
          : Word extends ''
            ? ''
            : Fill<typeof TRAILING, [Quote<Word>]>;

type Step<Progress> = Progress extends [infer Here, infer Last, infer Goal, ...infer Goals]
  ? Advance<Here> extends [infer Word extends string, infer After]
    ? Pursue<Goal, Last, Word, Here, After, Goals>
    : never
  : Progress;

// The compiler stops a loop after 1,000 turns; ten steps a turn cover the longest literal.
type Run<Progress> = Progress extends string
  ? Progress
  : Run<Step<Step<Step<Step<Step<Step<Step<Step<Step<Step<Progress>>>>>>>>>>>;

/** Twin of `scanText` in mode `'strict'`: the reason that the text is refused, or `''`. */
export type ScanText<Text> =
  LimitFailure<Text> extends ''
    ? Text extends `${string}\\${string}` | `${string}/*${string}`
      ? typeof NOT_PLAIN
      : Advance<Text> extends ['', unknown]
        ? typeof EMPTY
        : Run<[Text, '', ['color'], ['end']]>
    : LimitFailure<Text>;
