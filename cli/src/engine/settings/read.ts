import { join } from 'node:path';
import JSON5 from 'json5';
import { type NameSet, readNames, type RuleName, type RuleSettings } from '../../../../src/check/index.js';
import { causeOf } from '../files/cause.js';
import { decode } from '../files/decode.js';
import type { FileSystem } from '../files/file-system.js';
import { adviceFor, choose } from './choices.js';
import { UsageError } from './usage-error.js';

export type Severity = 'error' | 'warning';

export const SETTINGS_FILE = 'truehue.json';
const VERSION = 1;
const KEYS = [
  'ignore',
  'rules',
  'names',
  'variables',
  'allVariables',
  'attributes',
  'functions',
  'level',
  'formula',
  'version',
  '$schema',
];

const SEVERITIES = ['off', 'warning', 'error'] as const;
const DEFAULT_SEVERITIES: Record<RuleName, Severity> = {
  'valid-color': 'error',
  readable: 'warning',
  'usable-color': 'error',
  'suspicious-call': 'warning',
  'defined-variable': 'error',
  'valid-variable': 'error',
  'defined-class': 'warning',
};

export const RULE_NAMES = Object.keys(DEFAULT_SEVERITIES) as RuleName[];

export interface Settings extends RuleSettings {
  /** Patterns as in `.gitignore`, from the project's root. */
  readonly ignore: readonly string[];
  /** Further variables, which something outside the project sets. A `*` stands for any text. */
  readonly variables: readonly string[];
  /** Whether `defined-variable` judges every `var()`, and not only those in a value that takes a color. */
  readonly allVariables: boolean;
  /** The rules that are on. */
  readonly severities: ReadonlyMap<RuleName, Severity>;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function readStrings(key: string, given: unknown = []): string[] {
  if (Array.isArray(given) && given.every((each) => typeof each === 'string')) return given;
  const repair = typeof given === 'string' ? ` Did you mean [${JSON.stringify(given)}]?` : '';
  throw new UsageError(`"${key}" must be a list of strings.${repair}`);
}

function readSeverities(given: unknown = {}): Map<RuleName, Severity> {
  if (!isObject(given)) throw new UsageError('"rules" must be an object, such as { "readable": "off" }.');
  const unknown = Object.keys(given).find((name) => !Object.hasOwn(DEFAULT_SEVERITIES, name));
  if (unknown !== undefined)
    throw new UsageError(
      `There is no rule ${JSON.stringify(unknown)}. ${adviceFor(unknown.replace(/^truehue\//, ''), RULE_NAMES)}`,
    );
  const severities = new Map<RuleName, Severity>();
  for (const rule of RULE_NAMES) {
    const { [rule]: written = DEFAULT_SEVERITIES[rule] } = given;
    // ESLint's word for it is "warn".
    const severity = choose(`The rule "${rule}"`, written === 'warn' ? 'warning' : written, SEVERITIES);
    if (severity !== 'off') severities.set(rule, severity);
  }
  return severities;
}

function readOwnNames(given: unknown = []): Pick<RuleSettings, 'names' | 'localNames'> {
  // `readNames` checks the colors of each set.
  const isEntry = (entry: unknown): entry is NameSet | string => isObject(entry) || typeof entry === 'string';
  const entries: unknown = isObject(given) ? [given] : given;
  if (Array.isArray(entries) && entries.every(isEntry)) return readNames(entries);
  throw new UsageError('"names" must be an object such as { "brand": "#06f" }, or a list of such objects and names.');
}

function readVariables(given: unknown): string[] {
  const names = readStrings('variables', given);
  const wrong = names.find((name) => !/^--[^\s(),:;]+$/.test(name));
  if (wrong === undefined) return names;
  const meant = /^(?:var\()?-*([\w*][\w*-]*)\)?$/.exec(wrong)?.[1];
  const advice = meant ? `Did you mean "--${meant}"?` : 'Write a name such as "--brand" or "--brand-*".';
  throw new UsageError(`${JSON.stringify(wrong)} in "variables" is not the name of a variable. ${advice}`);
}

function checkVersion(version: unknown = VERSION): void {
  if (version === VERSION) return;
  throw new UsageError(
    typeof version === 'number' && Number.isInteger(version) && version > VERSION
      ? `"version" is ${version}, but this truehue-cli reads only version ${VERSION}. Update truehue-cli.`
      : `"version" cannot be ${JSON.stringify(version)}. Use the number ${VERSION}, or leave it out.`,
  );
}

function toSettings(given: unknown): Settings {
  if (!isObject(given)) throw new UsageError('It must hold an object, such as { "ignore": ["vendor/"] }.');
  // First, since a later version may have keys that this one does not know.
  checkVersion(given.version);
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined)
    throw new UsageError(`There is no setting ${JSON.stringify(unknown)}. ${adviceFor(unknown, KEYS)}`);
  const { level = 'AA', formula = 'wcag', allVariables = false } = given;
  if (typeof allVariables !== 'boolean') throw new UsageError('"allVariables" must be true or false, without quotes.');
  return {
    // `./vendor` is how many write `/vendor`, and would match nothing.
    ignore: readStrings('ignore', given.ignore).map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')),
    severities: readSeverities(given.rules),
    ...readOwnNames(given.names),
    variables: readVariables(given.variables),
    allVariables,
    attributes: readStrings('attributes', given.attributes),
    functions: readStrings('functions', given.functions),
    level: choose('"level"', level, ['AA', 'AAA']),
    formula: choose('"formula"', formula, ['wcag', 'apca']),
  };
}

/** The settings of the project at `root`, or the defaults if it has none. */
export function readSettings(system: FileSystem, root: string): Settings {
  const path = join(root, SETTINGS_FILE);
  try {
    return toSettings(system.stat(path) ? JSON5.parse(decode(system.read(path))) : {});
  } catch (error) {
    throw new UsageError(`${path}: ${causeOf(error)}`, { cause: error });
  }
}
