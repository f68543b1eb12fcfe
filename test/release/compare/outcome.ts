// Runs source text against one copy of the package, and turns the result into data that can be compared.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Linter } from 'eslint';
import { transform } from 'lightningcss';
import postcss from 'postcss';

const PLUGINS = ['truehue/postcss', 'truehue/lightningcss', 'truehue/eslint'];

const FULL_TURN = /(?<=lch\(\S+ \S+ )360(?=[ )])/;

/** The hosts of the three plugins, each as a function of the text to work on. */
function hosts(require: NodeJS.Require) {
  const linter = new Linter();
  return {
    throughPostcss(css: string, options: object) {
      const result = postcss([require('truehue/postcss')(options)]).process(css, { from: undefined });
      return { css: result.css, reports: result.warnings().map(({ text }) => text) };
    },
    throughLightning(css: string, options: object) {
      const reports: string[] = [];
      const onWarning = ({ reason }: { reason: string }) => reports.push(reason);
      const visitor = require('truehue/lightningcss')({ ...options, onWarning });
      return { css: transform({ filename: 'a.css', code: Buffer.from(css), visitor }).code.toString(), reports };
    },
    throughEslint(script: string) {
      const languageOptions = { parserOptions: { ecmaFeatures: { jsx: true } } };
      return linter
        .verify(script, [require('truehue/eslint').configs.recommended, { languageOptions }])
        .map(({ ruleId, severity, column, message }) => ({ ruleId, severity, column, message }));
    },
  };
}

/** The copy that `truehue` names in `folder`. Its exports are in scope by name, and lite's as `lite.name`. */
export function load(folder: string) {
  const require = createRequire(`${folder}/`);
  const { exports } = JSON.parse(readFileSync(require.resolve('truehue/package.json'), 'utf8'));
  const entries = Object.keys(exports)
    .map((path) => `truehue${path.slice(1)}`)
    .filter((entry) => ![...PLUGINS, 'truehue/lite', 'truehue/package.json'].includes(entry));
  const exported = Object.assign({}, ...entries.map((entry) => require(entry)));
  const scope = { ...exported, ...hosts(require), lite: require('truehue/lite') };
  const evaluate: (code: string) => unknown = new Function(...Object.keys(scope), 'return (code) => eval(`(${code})`)')(
    ...Object.values(scope),
  );

  /** Noise in the last bit decides whether `toJSON` writes hex, an alpha of 1, or a hue of 360. This form hides all three. */
  function storedForm(value: object): string {
    const { toJSON, toRgb } = scope.lite;
    if (!toJSON(value).startsWith('#')) return toJSON(value).replace(' / 1)', ')').replace(FULL_TURN, '0');
    const { r, g, b, a } = toRgb(value);
    return `rgb(${r} ${g} ${b}${a < 1 ? ` / ${a}` : ''})`;
  }

  const kindOf = (error: Error): string => ('code' in error ? `${error.name}: ${error.code}` : error.name);

  function toData(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Error) return kindOf(value);
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value as unknown[], toData);
    const method = (name: string, ...args: unknown[]) => Reflect.get(value, name).apply(value, args);
    if ('toGradient' in value) return { colors: toData(method('sample', 5)), gradient: method('toGradient') };
    if ('tone' in value) return toData([10, 50, 90].map((tone) => method('tone', tone)));
    if ('space' in value && 'channels' in value) return storedForm(value);
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, toData(member)]));
  }

  function outcomeOf(code: string): Outcome {
    try {
      return { value: toData(evaluate(code)) };
    } catch (error) {
      return { thrown: String(error), errorCode: Object(error).code };
    }
  }
  return { names: Object.keys(exported), evaluate, outcomeOf };
}

export type Outcome = { value: unknown } | { thrown: string; errorCode?: string };

const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;
const isNear = (first: number, second: number) =>
  Object.is(first, second) || Math.abs(first - second) <= 1e-9 * Math.max(1, Math.abs(first));

export interface Change {
  /** The keys that lead to it, such as `.value.colors.0`. */
  path: string;
  before: unknown;
  after: unknown;
}

function isSame(before: unknown, after: unknown): boolean {
  if (typeof before === 'number' && typeof after === 'number') return isNear(before, after);
  if (typeof before !== 'string' || typeof after !== 'string' || before.includes('#')) return before === after;
  const [numbers, others] = [before, after].map((text) => (text.match(NUMBER) ?? []).map(Number));
  return (
    before.replace(NUMBER, '0') === after.replace(NUMBER, '0') &&
    numbers.every((each, index) => isNear(each, others[index]))
  );
}

const isRefusal = (outcome: object) => 'thrown' in outcome || ('ok' in outcome && !outcome.ok);

/** The code of a refusal's error, or of each by its path. */
function codesOf({
  errorCode,
  error,
  errors,
}: {
  errorCode?: string;
  error?: string;
  errors?: { path: string; error: string }[];
}) {
  const codeIn = (kind?: string) => kind?.split(': ')[1];
  const codes = errors?.map((fault) => [fault.path, codeIn(fault.error)]) ?? [['', errorCode ?? codeIn(error)]];
  return Object.fromEntries(codes.filter(([, code]) => code));
}

/** Where `after` differs from `before`. An object may gain keys, and a number may differ by rounding. */
export function changesBetween(before: unknown, after: unknown, path = ''): Change[] {
  const whole = [{ path, before, after }];
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after)
    return isSame(before, after) ? [] : whole;
  if (Array.isArray(before) && (!Array.isArray(after) || before.length !== after.length)) return whole;
  // What was refused may come to be read, or be refused in better words. Programs rely on the error's code.
  if (isRefusal(before)) return isRefusal(after) ? changesBetween(codesOf(before), codesOf(after), `${path}.code`) : [];
  if ('thrown' in after) return whole;
  return Object.entries(before).flatMap(([key, member]) =>
    changesBetween(member, Reflect.get(after, key), `${path}.${key}`),
  );
}
