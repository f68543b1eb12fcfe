import { parseArgs } from 'node:util';
import { adviceFor, choose, nearestChoice, UsageError } from '../engine/index.js';

const FORMATS = ['text', 'json', 'github'] as const;
const FLAGS = {
  format: { type: 'string' },
  'max-warnings': { type: 'string' },
  fix: { type: 'boolean' },
  'update-baseline': { type: 'boolean' },
  out: { type: 'string' },
  stdio: { type: 'boolean' },
  // VS Code's client adds this, and the protocol's library reads it.
  clientProcessId: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;
const OWN_FLAGS = {
  check: ['format', 'max-warnings', 'fix', 'update-baseline'],
  types: ['out'],
  lsp: ['stdio', 'clientProcessId'],
};
const COMMANDS = Object.keys(OWN_FLAGS);
const EXAMPLES: Readonly<Record<string, string>> = {
  format: 'json',
  'max-warnings': '0',
  clientProcessId: '1234',
  out: 'src/truehue-env.d.ts',
};

export interface CheckOptions {
  readonly command: 'check';
  readonly paths: readonly string[];
  readonly format: (typeof FORMATS)[number];
  readonly maxWarnings: number;
  readonly repairs: boolean;
  readonly updatesBaseline: boolean;
}

export interface TypesOptions {
  readonly command: 'types';
  readonly out: string | undefined;
}

export type Options =
  | CheckOptions
  | TypesOptions
  | { readonly command: 'lsp' }
  | { readonly command: 'help' }
  | { readonly command: 'version' };

/** The flags that a command takes, or those that people type if it is no command. */
function flagsOf(command: string | undefined): string[] {
  const own = Object.entries(OWN_FLAGS).find(([name]) => name === command)?.[1];
  return [...(own ?? [...OWN_FLAGS.check, ...OWN_FLAGS.types]), 'help', 'version'];
}

function checkFlag(
  { name, rawName, value }: { name: string; rawName: string; value?: string | undefined },
  command: string | undefined,
): void {
  const flag = Object.entries(FLAGS).find(([known]) => known === name)?.[1];
  if (!flag) {
    const known = flagsOf(command).map((each) => `--${each}`);
    throw new UsageError(`There is no flag ${rawName}. ${adviceFor(rawName, known)}`);
  }
  if (flag.type === 'boolean' && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
  if (flag.type === 'string' && value === undefined)
    throw new UsageError(`${rawName} needs a value, as in ${rawName} ${EXAMPLES[name]}.`);
}

function checkCommand(command: string | undefined): void {
  if (command === undefined)
    throw new UsageError('A command is missing. Run "truehue check" to check this folder, or "truehue --help".');
  if (COMMANDS.includes(command)) return;
  const meant = nearestChoice(command, COMMANDS) ?? (/[./\\]|^src$/.test(command) ? `check ${command}` : 'check');
  throw new UsageError(`There is no command ${JSON.stringify(command)}. Did you mean "truehue ${meant}"?`);
}

function readMaxWarnings(given: string | boolean | undefined): number {
  if (given === undefined) return Infinity;
  if (typeof given === 'string' && /^\d+$/.test(given)) return Number(given);
  throw new UsageError(`--max-warnings cannot be ${JSON.stringify(given)}. Use a whole number, 0 or more.`);
}

export function readOptions(args: readonly string[]): Options {
  // Node's strict mode would refuse the same flags, but without a repair.
  const { values, positionals, tokens } = parseArgs({ args: [...args], options: FLAGS, strict: false, tokens: true });
  const [command, ...paths] = positionals;
  for (const token of tokens) if (token.kind === 'option') checkFlag(token, command);
  if (values.help || command === 'help') return { command: 'help' };
  if (values.version) return { command: 'version' };
  checkCommand(command);
  const foreign = Object.keys(values).find((flag) => !flagsOf(command).includes(flag));
  if (foreign)
    throw new UsageError(
      `--${foreign} is a flag of "truehue ${COMMANDS.find((each) => flagsOf(each).includes(foreign))}".`,
    );
  if (command === 'lsp') {
    if (paths.length) throw new UsageError('"truehue lsp" takes no paths. The editor names its folders.');
    return { command };
  }
  if (command === 'types') {
    if (paths.length)
      throw new UsageError('"truehue types" takes no paths. Run it in the project, and name a file with --out.');
    return { command, out: typeof values.out === 'string' ? values.out : undefined };
  }
  return {
    command: 'check',
    paths: paths.length ? paths : ['.'],
    format: choose('--format', values.format ?? 'text', FORMATS),
    maxWarnings: readMaxWarnings(values['max-warnings']),
    repairs: values.fix === true,
    updatesBaseline: values['update-baseline'] === true,
  };
}
