// Colors that depend on a page go through the core's own reader, with one of the two `PageReader`s here.
import { isOneOf } from '../arguments.js';
import { LIGHT_DARK, SUBSTITUTIONS, SYSTEM_SPELLINGS, WIDE_KEYWORDS } from '../grammar/context.js';
import { Message } from '../grammar/messages.js';
import { LENGTH_UNITS, relativeUnits } from '../grammar/units.js';
import { CLOSE, COMMA } from '../parse/codes.js';
import { isFunctionName, placeholder, readColor } from '../parse/color.js';
import type { Failure } from '../parse/error.js';
import { expect, failWith } from '../parse/fail.js';
import { advance, startAt } from '../parse/scanner.js';
import { type Fault, type NameIndex, type PageReader, type ParseMode, state } from '../parse/state.js';
import { suggest } from '../parse/suggest.js';
import { isFailure, scanText } from '../parse/text.js';
import { FUNCTION, WORD } from '../parse/lexemes.js';
import { fill } from '../text.js';
import type { ColorValue } from '../value.js';
import { isHole, skipsMath } from './holes.js';
import { isPageColor, isWideKeyword, OUTSIDE, readLoosely } from './loose.js';

/** What a page would supply. */
export interface Page {
  /** `currentcolor` or a system color, by its lower-case name. */
  readonly colorOf: (name: string) => ColorValue | Failure;
  readonly scheme: 'light' | 'dark';
}

/** Checks colors for any page at all. */
const anyPage: Page = { colorOf: placeholder, scheme: 'light' };

/** Reads one side of `light-dark()`, and the mark after it. The side that is not shown needs nothing from the page. */
function readSide(side: Page['scheme'], mark: number, { scheme }: Page): ColorValue {
  const reader = state.page;
  if (side !== scheme) state.page = checker();
  const value = readColor();
  state.page = reader;
  expect(mark);
  return value;
}

function readPageColor(page: Page): ColorValue | undefined {
  const { token, name, start } = state;
  if (token === FUNCTION && name === LIGHT_DARK) {
    advance();
    const sides = { light: readSide('light', COMMA, page), dark: readSide('dark', CLOSE, page) };
    return sides[page.scheme];
  }
  if (token !== WORD || !isPageColor(name)) return undefined;
  const value = page.colorOf(name);
  if (isFailure(value)) failWith({ ...value, offset: start });
  else advance();
  return isFailure(value) ? placeholder() : value;
}

const isAtHole = ({ needs }: Fault): boolean => needs?.kind === 'function' && isOneOf(SUBSTITUTIONS, needs.name);

/** Takes the fault back, and reads the rest of the function loosely from the token at fault. */
function resume({ offset }: Fault, frame: string): void {
  state.fault = undefined;
  startAt(offset);
  readLoosely(frame);
}

/** Only a function's own holes are left by now: those in nested colors were read there. */
function resumeFunction(name: string, start: number): void {
  const { fault } = state;
  if (fault && isAtHole(fault) && fault.offset > start && (isFunctionName(name) || name === LIGHT_DARK))
    resume(fault, name);
}

/** A hole may be the whole color, or be empty and follow one. A keyword such as `inherit` may only come first. */
function resumeText(): void {
  const { fault, text } = state;
  if (!fault || (fault.code !== undefined && fault.code !== 'NEEDS_CONTEXT')) return;
  startAt(fault.offset);
  if (isHole() || (isWideKeyword() && !text.slice(0, fault.offset).trim())) resume(fault, OUTSIDE);
}

let checkingReader: PageReader | undefined;

function checker(): PageReader {
  return (checkingReader ??= {
    lengths: { ...LENGTH_UNITS, ...Object.fromEntries(relativeUnits().map((unit) => [unit, 1])) },
    readPageColor: () => readPageColor(anyPage),
    skipsMath,
    resumeFunction,
    resumeText,
  });
}

/** Reads text without holes on a page. */
export function scanOnPage(text: string, page: Page): ColorValue | Failure {
  return scanText(text, 'css', undefined, { lengths: LENGTH_UNITS, readPageColor: () => readPageColor(page) });
}

/** Where the checker still asks for a page, none can help. */
function rephrase(failure: Failure): Failure {
  const { needs } = failure;
  if (!needs) return failure;
  const isFunction = needs.kind === 'function';
  if (isFunction && needs.name !== LIGHT_DARK)
    return { ...failure, reason: fill(Message.UNCHECKABLE, `${needs.name}(`) };
  const reason = fill(Message.MISPLACED, isFunction ? `${needs.name}()` : needs.name);
  return { ...failure, code: 'INVALID_SYNTAX', reason };
}

/** Why no page could take the text as a color, or nothing if one could. What cannot be checked has the code `NEEDS_CONTEXT`. */
export function pageFailure(input: string, mode: ParseMode, names?: NameIndex): Failure | undefined {
  const result = scanText(input, mode, names, checker());
  if (!isFailure(result)) return undefined;
  const accepts = (repair: string, repairMode: ParseMode): boolean =>
    !isFailure(scanText(repair, repairMode, names, checker()));
  const words = (): string[] => [
    ...(names?.keys() ?? []),
    'currentColor',
    LIGHT_DARK,
    ...SUBSTITUTIONS,
    ...WIDE_KEYWORDS,
    ...SYSTEM_SPELLINGS,
  ];
  const failure: Failure = { ...rephrase(result), input, suggest: () => suggest(failure, mode, accepts, words()) };
  return failure;
}
