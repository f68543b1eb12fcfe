// The format of a release's command.json, and how the command's output is read into it.

export type Files = Record<string, string>;

/** A finding or an annotation, by its fields. */
export type Fields = Record<string, unknown>;

export interface Run {
  name: string;
  project: string;
  /** Written over the project's files. */
  files?: Files;
  /** The current folder, if it is not the project's. */
  cwd?: string;
  args: string[];
}

export interface RecordedRun extends Run {
  code: number;
  /** Whether it printed anything on stdout. */
  prints: boolean;
  /** The files that it made or changed. */
  wrote: string[];
  /** What `--format json` or `--format github` printed. */
  findings?: Fields[];
  /** The findings that its settings, comments or baseline took out. */
  silenced?: Fields[];
}

export interface CommandRecord {
  projects: Record<string, Files>;
  runs: RecordedRun[];
  /** A truehue-env.d.ts, with the lines that the compiler took and refused beside it. */
  declarations: { text: string; imports: string; taken: string[]; refused: string[] };
}

/** These may be reworded, so only their type is kept. */
const WORDED = ['message', 'suggestion'];

const withoutWords = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, WORDED.includes(key) ? typeof value : value]));

/** Properties stay as they are printed, so that their escapes count. */
function readAnnotation(line: string): Fields {
  const match = /^::(\w+) ([^:]+)::(.+)$/.exec(line);
  if (!match) throw new Error(`This is no annotation: ${line}`);
  const [, severity, properties, message] = match;
  return { severity, ...Object.fromEntries(properties.split(',').map((each) => each.split('='))), message };
}

/** The findings on stdout, if these arguments ask for a format that programs read. */
export function findingsOf(args: string[], stdout: string): Fields[] | undefined {
  const format = /--format[ =](\w+)/.exec(args.join(' '))?.[1];
  if (format === 'json') return (JSON.parse(stdout) as Fields[]).map(withoutWords);
  if (format === 'github') return stdout.split('\n').filter(Boolean).map(readAnnotation).map(withoutWords);
  return undefined;
}

export const placeOf = ({ file, line, column, rule }: Fields): Fields => ({ file, line, column, rule });

/** Whether `finding` has all these fields, and maybe more. */
export const hasFields = (finding: Fields, fields: Fields): boolean =>
  Object.entries(fields).every(([key, value]) => finding[key] === value);
