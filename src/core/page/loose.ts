// After a hole, nobody knows which argument comes next. The rest of the function is held to what could stand in it at all.
import { lookUp } from '../arguments.js';
import { ALPHA } from '../grammar/channels.js';
import { LIGHT_DARK, PAGE_COLORS, WIDE_KEYWORDS } from '../grammar/context.js';
import { Message } from '../grammar/messages.js';
import { HUE_METHODS } from '../grammar/mixing.js';
import { COLOR_NAMES } from '../grammar/names.js';
import { type Notation, PREDEFINED_SPACES } from '../grammar/notations.js';
import { readChannel } from '../parse/channel.js';
import { CLOSE, COMMA, SLASH } from '../parse/characters.js';
import { readColor } from '../parse/color.js';
import { fail, failExpecting } from '../parse/fail.js';
import { acceptKeyword, type Origin, readMath, startsMath } from '../parse/math.js';
import { readShare } from '../parse/mix.js';
import { accept, advance, currentWord } from '../parse/scanner.js';
import { ANGLE, END, NUMBER, NUMERIC, PERCENT, state, WORD } from '../parse/state.js';
import { findNotation, findPredefined, findSpace } from '../spaces/css-spaces.js';
import { fill, quote } from '../text.js';
import { failHere, isHole, readHole, skipsMath } from './holes.js';

/** The name of the function that is being read. Outside every function it is `''`. */
type Frame = string;

/** Three channels and alpha. */
const CHANNEL_ROOM = 4;

/** The channel keywords that a relative color could have here, or nothing in a function that takes no channels. */
function keywordsIn(frame: Frame): Origin | undefined {
  const notation = findNotation(frame);
  const rows: readonly Notation[] | undefined = notation
    ? [notation]
    : frame === 'color'
      ? PREDEFINED_SPACES
      : frame === 'alpha'
        ? []
        : undefined;
  return rows && Object.fromEntries([ALPHA, ...rows.flatMap(({ channels }) => channels)].map(({ key }) => [key, 0]));
}

/** Moves past what takes up no room: the words that set a function up, and a mix's shares. */
function skipsSetting(frame: Frame, takesChannels: boolean): boolean {
  const word = state.token === WORD ? state.name : '';
  if (frame !== 'color-mix')
    return (word === 'from' ? takesChannels : frame === 'color' && !!findPredefined(word)) && accept(WORD);
  return ['in', 'hue', ...HUE_METHODS].includes(word) || findSpace(word) ? accept(WORD) : readShare() !== undefined;
}

function startsColor(): boolean {
  const { token, name } = state;
  return (
    (/^#|.\($/.test(currentWord()) && !startsMath()) ||
    (token === WORD && (!!lookUp(COLOR_NAMES, name) || isPageColor(name)))
  );
}

function readAnyChannel(keywords: Origin): void {
  if (startsMath()) {
    if (!skipsMath(keywords)) readMath(keywords);
  } else if (state.token === NUMERIC && [NUMBER, PERCENT, ANGLE].includes(state.dimension)) advance();
  else if (acceptKeyword({ ...keywords, none: 0 }) === undefined) failExpecting(Message.A_VALUE);
}

export const isPageColor = (name: string): boolean => (PAGE_COLORS as readonly string[]).includes(name);

export const isWideKeyword = (): boolean =>
  state.token === WORD && (WIDE_KEYWORDS as readonly string[]).includes(state.name);

/** Reads up to and including the closing bracket of a function or a fallback, or else up to the end of the text. */
export function readLoosely(frame: Frame, inFallback = false): void {
  const keywords = keywordsIn(frame);
  const isBracketed = inFallback || frame !== '';
  const takesCommas = !!findNotation(frame)?.commas || frame === 'color-mix' || frame === LIGHT_DARK;
  const failAsFull = (): unknown =>
    isBracketed ? failHere("')'") : fail(fill(Message.TRAILING, quote(currentWord())));
  // How many more values could fit, the last separator, and whether a value has come since.
  let room = keywords ? CHANNEL_ROOM : frame === 'color-mix' ? Infinity : frame === LIGHT_DARK ? 2 : 1;
  let mark = END;
  let holdsValue = false;

  function readSeparator(): unknown {
    const { token } = state;
    if (token === COMMA && keywords && !takesCommas) return fail(Message.NO_COMMAS);
    if (mark === SLASH || (token === COMMA ? !takesCommas : !keywords)) return failAsFull();
    if (token === SLASH && mark === COMMA) return fail(Message.MIXED_SEPARATORS);
    // Something stands before each comma, be it only in a hole.
    room = token === SLASH ? 1 : room - +!holdsValue;
    if (room < 1) return failAsFull();
    [mark, holdsValue] = [token, false];
    advance();
    const isMissing = state.token === COMMA || state.token === SLASH || (state.token === CLOSE && !inFallback);
    return isMissing && failHere(keywords ? Message.A_VALUE : Message.A_COLOR);
  }

  function readValue(): void {
    if (!keywords) {
      if (frame === '' && isWideKeyword()) advance();
      else readColor();
    } else if (mark === SLASH) readChannel(ALPHA, state.mode === 'strict', keywords);
    else readAnyChannel(keywords);
    room--;
    holdsValue = true;
  }

  while (!(isBracketed && accept(CLOSE))) {
    if (state.token === END) return void (isBracketed && fail(Message.UNCLOSED));
    if (isHole()) readHole(() => readLoosely(frame, true));
    else if (state.token === COMMA || state.token === SLASH) readSeparator();
    else if (skipsSetting(frame, !!keywords)) continue;
    // Before any channel, a hole may have been `from`.
    else if (room === CHANNEL_ROOM && startsColor()) readColor();
    else if (room) readValue();
    else failAsFull();
  }
}
