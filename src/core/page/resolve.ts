import type { ColorLike } from '../../../types/inputs.js';
import { checkOption, lookUp } from '../arguments.js';
import { toJSON } from '../format/css.js';
import { Message } from '../grammar/messages.js';
import type { Failure } from '../parse/error.js';
import { toValue } from '../parse/input.js';
import { readObject } from '../parse/object.js';
import { isFailure } from '../parse/text.js';
import { fill, quote } from '../text.js';
import type { ColorValue } from '../value.js';
import { isPageColor } from './loose.js';
import { type Page, pageFailure, scanOnPage } from './scan.js';
import { createSubstitution, type VariableReader } from './substitute.js';

/** A variable's value. `null` and `undefined` are no definition. */
type VariableValue = string | number | ColorValue | null | undefined;

/** What a page would supply to a color. */
export interface ResolveOptions {
  /** Custom properties by their full names, such as `'--ink'`: an object, a Map, or a computed style. */
  readonly variables?:
    | Readonly<Record<string, VariableValue>>
    | ReadonlyMap<string, VariableValue>
    | { getPropertyValue(name: string): string };
  /** What `currentColor` stands for. It may use the variables too. */
  readonly currentColor?: string | ColorLike;
  /** The side of `light-dark()` that is shown: `'light'` by default, as on a page that sets no `color-scheme`. */
  readonly scheme?: 'light' | 'dark';
  /** System colors by name, in any letter case: `{ Canvas: 'white' }`. */
  readonly systemColors?: Readonly<Record<string, string | ColorLike>>;
}

function variableReader(variables: NonNullable<ResolveOptions['variables']>): VariableReader {
  const { get, getPropertyValue } = variables as Record<string, unknown>;
  return (name) => {
    // A computed style gives '' for a property that is not set.
    const value = (
      typeof getPropertyValue === 'function'
        ? getPropertyValue.call(variables, name) || undefined
        : typeof get === 'function'
          ? get.call(variables, name)
          : lookUp(variables as Record<string, unknown>, name)
    ) as VariableValue;
    if (value === null || value === undefined) return undefined;
    return typeof value === 'object' ? toJSON(toValue(value)) : `${value}`;
  };
}

/** Gives a function that resolves colors on one page. */
export function createResolver(options: ResolveOptions): (input: unknown) => ColorValue | Failure {
  const isDark = checkOption('scheme', options.scheme ?? 'light', ['light', 'dark']) === 'dark';
  const substitute = createSubstitution(variableReader(options.variables ?? {}));
  const pageColors = new Map<string, ColorValue | undefined>();
  const page: Page = { isDark, colorOf: (name) => pageColors.get(name) };

  /** Looks up the page color that a fault asks for. It is read between scans, since only one can run at a time. */
  function supply(name: string, failure: Failure): Failure | undefined {
    const option = name === 'currentcolor' ? 'currentColor' : 'systemColors';
    const given =
      option === 'currentColor'
        ? options.currentColor
        : Object.entries(options.systemColors ?? {}).find(([key]) => key.toLowerCase() === name)?.[1];
    // One that is already asked for stands for itself.
    if (given === undefined || pageColors.has(name))
      return { ...failure, reason: fill(Message.NEEDS_OPTION, name, option) };
    pageColors.set(name, undefined);
    const value = resolve(given);
    if (isFailure(value)) {
      pageColors.delete(name);
      return {
        ...value,
        reason: `in the option ${option}, ${value.reason}`,
        offset: failure.offset,
        suggest: undefined,
      };
    }
    pageColors.set(name, value);
    return undefined;
  }

  function scan(text: string): ColorValue | Failure {
    const result = scanOnPage(text, 'css', page);
    const name = isFailure(result) && result.code === 'NEEDS_CONTEXT' ? result.reason.split("'")[1] : '';
    return name && isPageColor(name) ? (supply(name, result as Failure) ?? scan(text)) : result;
  }

  function resolve(input: unknown): ColorValue | Failure {
    if (typeof input !== 'string') return readObject(input, true);
    const text = substitute(input);
    const result = typeof text === 'string' ? scan(text) : text;
    if (!isFailure(result)) return result;
    // A fault in the text itself comes first, in the compiler's words.
    const mistyped = pageFailure(input, 'css');
    if (mistyped && mistyped.code !== 'NEEDS_CONTEXT') return mistyped;
    if (typeof text !== 'string' || text === input) return { ...result, input };
    const reason = `${result.reason}, in '${quote(text.replaceAll('/**/', ' '))}' after substitution`;
    return { code: result.code, reason, offset: Math.max(0, input.search(/(var|env)\(/i)), input };
  }

  return resolve;
}
