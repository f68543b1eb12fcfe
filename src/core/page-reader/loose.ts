// After a hole, nobody knows which argument comes next. The rest of the function is held to what could stand in it at all.
import { isKeyOf, isOneOf } from '../arguments.js';
import { ALPHA } from '../grammar/channels.js';
import { LIGHT_DARK, PAGE_COLORS, WIDE_KEYWORDS } from '../grammar/context.js';
import { Message } from '../grammar/messages.js';
import { HUE_METHODS } from '../grammar/mixing.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { type Notation, PREDEFINED_SPACES } from '../grammar/notations.js';
import { rangeRule, readChannel } from '../parse/channel.js';
import { CLOSE, COMMA, SLASH } from '../parse/codes.js';
import { readColor } from '../parse/color.js';
import { fail, failExpecting } from '../parse/fail.js';
import { acceptKeyword, readMath, startsMath } from '../parse/math.js';
import { readShare } from '../parse/mix.js';
import { accept, advance, currentWord } from '../parse/scanner.js';
import { type Origin, state } from '../parse/state.js';
import { ANGLE, END, NUMBER, NUMERIC, PERCENT, WORD } from '../parse/lexemes.js';
import { findNotation, findPredefined, findSpace } from '../spaces/css-spaces.js';
import { fill, quote } from '../text.js';
import { failHere, isHole, readHole, skipsMath } from './holes.js';

/** In the place of a function's name, outside every function. */
export const OUTSIDE = '';

/** What could stand in a function. */
interface Frame {
  readonly name: string;
  /** The keywords that a relative color could have here, or nothing where colors stand and no channels. */
  readonly keywords: Origin | undefined;
  readonly takesCommas: boolean;
  /** How many values fit. */
  readonly room: number;
}

/** Where a loose reading stands. */
interface Progress {
  /** How many more values could fit. */
  room: number;
  /** The last comma or slash, and whether a value has come since. */
  separator: number | undefined;
  holdsValue: boolean;
}

/** What ends a loose reading. Unlike a function, a fallback may end right after a separator. */
type Ending = 'text' | 'function' | 'fallback';

/** Three channels and alpha. */
const CHANNEL_ROOM = 4;

function channelRowsOf(name: string): readonly Notation[] | undefined {
  const notation = findNotation(name);
  if (notation) return [notation];
  if (name === 'color') return PREDEFINED_SPACES;
  return name === 'alpha' ? [] : undefined;
}

function frameOf(name: string): Frame {
  const rows = channelRowsOf(name);
  if (!rows) {
    const room = name === 'color-mix' ? Infinity : name === LIGHT_DARK ? 2 : 1;
    return { name, keywords: undefined, takesCommas: room > 1, room };
  }
  const channels = [ALPHA, ...rows.flatMap((row) => row.channels)];
  const keywords = Object.fromEntries(channels.map(({ key }) => [key, 0]));
  return { name, keywords, takesCommas: rows.some((row) => row.commas), room: CHANNEL_ROOM };
}

/** Moves past what takes up no room: the words that set a function up, and a mix's shares. */
function skipsSetting({ name, keywords }: Frame): boolean {
  const word = state.token === WORD ? state.name : '';
  if (name === 'color-mix')
    return ['in', 'hue', ...HUE_METHODS].includes(word) || findSpace(word) ? accept(WORD) : readShare() !== undefined;
  const isSetting = word === 'from' ? keywords : name === 'color' && findPredefined(word);
  return !!isSetting && accept(WORD);
}

function startsColor(): boolean {
  const { token, name } = state;
  return (
    (/^#|.\($/.test(currentWord()) && !startsMath()) ||
    (token === WORD && (isKeyOf(COLOR_NAMES, name) || isPageColor(name)))
  );
}

function readAnyChannel(keywords: Origin): void {
  if (startsMath()) {
    if (!skipsMath(keywords)) readMath(keywords);
  } else if (state.token === NUMERIC && [NUMBER, PERCENT, ANGLE].includes(state.dimension)) advance();
  else if (acceptKeyword({ ...keywords, none: 0 }) === undefined) failExpecting(Message.A_VALUE);
}

export const isPageColor = (name: string): boolean => isOneOf(PAGE_COLORS, name);

export const isWideKeyword = (): boolean => state.token === WORD && isOneOf(WIDE_KEYWORDS, state.name);

function failAsFull(ending: Ending): void {
  if (ending === 'text') fail(fill(Message.TRAILING, quote(currentWord())));
  else failHere("')'");
}

function separatorReason({ keywords, takesCommas }: Frame, { separator }: Progress): string | undefined {
  if (!keywords) return undefined;
  if (state.token === COMMA) return takesCommas ? undefined : Message.NO_COMMAS;
  return separator === COMMA ? Message.MIXED_SEPARATORS : undefined;
}

function readSeparator(frame: Frame, progress: Progress, ending: Ending): void {
  const { token } = state;
  const reason = separatorReason(frame, progress);
  if (reason) fail(reason);
  const isAllowed = progress.separator !== SLASH && (token === COMMA ? frame.takesCommas : frame.keywords);
  // Only alpha follows a slash. Something stands before each comma, be it only in a hole.
  if (token === SLASH) progress.room = 1;
  else if (!progress.holdsValue) progress.room--;
  if (reason || !isAllowed || progress.room < 1) return failAsFull(ending);
  progress.separator = token;
  progress.holdsValue = false;
  advance();
  if (state.token === COMMA || state.token === SLASH || (state.token === CLOSE && ending !== 'fallback'))
    failHere(frame.keywords ? Message.A_VALUE : Message.A_COLOR);
}

function readValue({ name, keywords }: Frame, progress: Progress): void {
  if (!keywords) {
    if (name === OUTSIDE && isWideKeyword()) advance();
    else readColor();
  } else if (progress.separator === SLASH) readChannel(ALPHA, rangeRule(), keywords);
  else readAnyChannel(keywords);
  progress.room--;
  progress.holdsValue = true;
}

function readUntil(ending: Ending, frame: Frame): void {
  const progress: Progress = { room: frame.room, separator: undefined, holdsValue: false };
  while (state.token !== END) {
    if (ending !== 'text' && accept(CLOSE)) return;
    if (isHole()) readHole(() => readUntil('fallback', frame));
    else if (state.token === COMMA || state.token === SLASH) readSeparator(frame, progress, ending);
    else if (skipsSetting(frame)) continue;
    // Before any channel, a hole may have been `from`.
    else if (progress.room === CHANNEL_ROOM && startsColor()) readColor();
    else if (progress.room > 0) readValue(frame, progress);
    else failAsFull(ending);
  }
  if (ending !== 'text') fail(Message.UNCLOSED);
}

/** Reads the rest of the named function with its closing bracket, or else the rest of the text. */
export function readLoosely(name: string): void {
  readUntil(name === OUTSIDE ? 'text' : 'function', frameOf(name));
}
