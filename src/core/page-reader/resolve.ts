import type { ColorLike } from '../../../types/inputs.js';
import { checkOption, lookUp } from '../arguments.js';
import { toJSON } from '../format/css.js';
import { Message } from '../grammar/messages.js';
import { type Failure, refusal } from '../parse/error.js';
import { readForeignInput, toValue } from '../parse/input.js';
import { isFailure } from '../parse/text.js';
import { fill, quote } from '../text.js';
import type { ColorValue } from '../value.js';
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

type Variables = NonNullable<ResolveOptions['variables']>;

// Both go by shape, so that a Map of another realm and a test's own style object count.
const isStyle = (variables: Variables): variables is { getPropertyValue(name: string): string } =>
  'getPropertyValue' in variables && typeof variables.getPropertyValue === 'function';
const isMap = (variables: Variables): variables is ReadonlyMap<string, VariableValue> =>
  'get' in variables && typeof variables.get === 'function';

function variableIn(variables: Variables, name: string): VariableValue {
  // A computed style gives '' for a property that is not set.
  if (isStyle(variables)) return variables.getPropertyValue(name) || undefined;
  return isMap(variables) ? variables.get(name) : lookUp(variables, name);
}

function variableReader(variables: Variables): VariableReader {
  return (name) => {
    const value = variableIn(variables, name);
    if (value === null || value === undefined) return undefined;
    return typeof value === 'object' ? toJSON(toValue(value)) : `${value}`;
  };
}

/** The option that supplies a page color, and what it holds for it. */
function optionFor(name: string, { currentColor, systemColors }: ResolveOptions): [option: string, given: unknown] {
  if (name === 'currentcolor') return ['currentColor', currentColor];
  return ['systemColors', Object.entries(systemColors ?? {}).find(([key]) => key.toLowerCase() === name)?.[1]];
}

/** Gives a function that resolves colors on one page. */
export function createResolver(options: ResolveOptions): (input: unknown) => ColorValue | Failure {
  const scheme = checkOption('scheme', options.scheme ?? 'light', ['light', 'dark']);
  const substitute = createSubstitution(variableReader(Object(options.variables)));
  const pageColors = new Map<string, ColorValue | Failure>();
  const page: Page = { scheme, colorOf: (name) => pageColors.get(name) ?? supply(name) };

  function supply(name: string): ColorValue | Failure {
    const [option, given] = optionFor(name, options);
    const missing = refusal('NEEDS_CONTEXT', fill(Message.NEEDS_OPTION, name, option));
    if (given === undefined) return missing;
    // An option that refers to itself meets this while it is read.
    pageColors.set(name, missing);
    const value = resolve(given);
    if (isFailure(value)) {
      pageColors.delete(name);
      return refusal(value.code, `in the option ${option}, ${value.reason}`);
    }
    pageColors.set(name, value);
    return value;
  }

  function resolve(input: unknown): ColorValue | Failure {
    if (typeof input !== 'string') return readForeignInput(input, 'css');
    const text = substitute(input);
    const result = typeof text === 'string' ? scanOnPage(text, page) : text;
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
