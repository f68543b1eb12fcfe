// Colors that depend on a page go through the core's own reader. Where it stops for want of a page, this reads on.
import { LIGHT_DARK, SUBSTITUTIONS, SYSTEM_SPELLINGS, WIDE_KEYWORDS } from '../grammar/context.js';
import { Message } from '../grammar/messages.js';
import { LENGTH_UNITS, relativeUnits } from '../grammar/units.js';
import { CLOSE, COMMA } from '../parse/characters.js';
import { isFunctionName, readColor } from '../parse/color.js';
import type { Failure } from '../parse/error.js';
import { expect, fail } from '../parse/fail.js';
import { advance, moveTo } from '../parse/scanner.js';
import { state, type NameIndex, type PageReader, type ParseMode } from '../parse/state.js';
import { suggest } from '../parse/suggest.js';
import { isFailure, scanText } from '../parse/text.js';
import { rgb } from '../spaces/srgb.js';
import { fill } from '../text.js';
import { createValue, type ColorValue } from '../value.js';
import { isHole, skipsMath } from './holes.js';
import { isPageColor, isWideKeyword, readLoosely } from './loose.js';

/** What a page would supply. */
export interface Page {
  /** `currentcolor` or a system color, by its lower-case name. */
  readonly colorOf: (name: string) => ColorValue | undefined;
  readonly isDark: boolean;
}

/** Stands in where a color is only checked. Nobody ever receives it. */
const anyColor = (): ColorValue => createValue(rgb, [0, 0, 0], 1);

let allLengths: PageReader['lengths'] | undefined;

/** Takes back the fault if the token that it points to passes `test`, and stands on that token. */
function resumeIf(test: () => boolean): boolean {
  const failure = state.failure as Failure;
  moveTo(failure.offset);
  advance();
  if (!test()) return !!fail(failure.reason);
  state.failure = undefined;
  return true;
}

function readLightDark(page: Page | undefined): ColorValue {
  const reader = state.page;
  const [light, dark] = [COMMA, CLOSE].map((mark, side) => {
    // The side that is not shown needs nothing from the page.
    if (page?.isDark === !side) state.page = checker();
    const value = readColor();
    state.page = reader;
    expect(mark);
    return value;
  });
  return page?.isDark ? dark : light;
}

function recover(start: number, name: string, page?: Page): ColorValue | undefined {
  const lacksPage = (): boolean => state.failure?.code === 'NEEDS_CONTEXT';
  if (!lacksPage()) return undefined;
  let value: ColorValue | undefined;
  if (state.failure?.offset === start) {
    value = isPageColor(name) ? (page ? page.colorOf(name) : anyColor()) : undefined;
    if (!resumeIf(() => !!value || name === LIGHT_DARK)) return undefined;
    advance();
    value ??= readLightDark(page);
  }
  // Only a function's own holes are left by now: those in nested colors were read there.
  const isFunction = isFunctionName(name) || name === LIGHT_DARK;
  if (page || !isFunction || !lacksPage() || (state.failure?.offset ?? 0) < start || !resumeIf(isHole)) return value;
  readLoosely(name);
  return anyColor();
}

function checker(): PageReader {
  allLengths ??= { ...LENGTH_UNITS, ...Object.fromEntries(relativeUnits().map((unit) => [unit, 1])) };
  return { lengths: allLengths, recover, skipsMath };
}

/** Reads text without holes on a page. */
export function scanOnPage(text: string, mode: ParseMode, page: Page): ColorValue | Failure {
  return scanText(text, mode, undefined, {
    lengths: LENGTH_UNITS,
    recover: (start, name) => recover(start, name, page),
    skipsMath: () => false,
  });
}

function scanForPage(text: string, mode: ParseMode, names: NameIndex | undefined): Failure | undefined {
  const result = scanText(text, mode, names, checker());
  if (!isFailure(result)) return undefined;
  const isFirst = !text.slice(0, result.offset).trim();
  const mayGoOn = result === state.failure && (result.code === 'NEEDS_CONTEXT' || result.code === 'INVALID_SYNTAX');
  if (!mayGoOn || !resumeIf(() => isHole() || (isFirst && isWideKeyword()))) return result;
  readLoosely('');
  return state.failure as Failure | undefined;
}

/** A page cannot help where the reader still asks for one. */
function rephrase(failure: Failure): Failure {
  if (failure.code !== 'NEEDS_CONTEXT') return { ...failure, code: failure.code ?? 'INVALID_SYNTAX' };
  const word = failure.reason.split("'")[1];
  return word.endsWith(')') && word !== `${LIGHT_DARK}()`
    ? { ...failure, reason: fill(Message.UNCHECKABLE, word.slice(0, -1)) }
    : { ...failure, code: 'INVALID_SYNTAX', reason: fill(Message.MISPLACED, word) };
}

/** Why no page could take the text as a color, or nothing if one could. What cannot be checked has the code `NEEDS_CONTEXT`. */
export function pageFailure(input: string, mode: ParseMode, names?: NameIndex): Failure | undefined {
  const found = scanForPage(input, mode, names);
  if (!found) return undefined;
  const accepts = (repair: string, repairMode: ParseMode): boolean => !scanForPage(repair, repairMode, names);
  const words = (): string[] => [
    ...(names?.keys() ?? []),
    'currentColor',
    LIGHT_DARK,
    ...SUBSTITUTIONS,
    ...WIDE_KEYWORDS,
    ...SYSTEM_SPELLINGS,
  ];
  const failure: Failure = { ...rephrase(found), input, suggest: () => suggest(failure, mode, accepts, words()) };
  return failure;
}
