// Runs the built command, and records what later releases must keep.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import command from '../cli/package.json' with { type: 'json' };
import {
  type CommandRecord,
  type Files,
  findingsOf,
  hasFields,
  placeOf,
  type RecordedRun,
} from '../test/release/command-record.js';
import { changedFiles } from '../test/support/changed-files.js';
import { errorsByLine } from '../test/support/compiler.js';
import { DECLARED_PROGRAM, PROJECTS } from './freeze-projects.js';
import { BASELINE, DECLARATIONS, type PlannedRun, runsWith, SETTINGS } from './freeze-runs.js';

interface Result {
  code: number;
  stdout: string;
  written: Files;
}

function execute({ project, files, cwd = '.', args }: Omit<PlannedRun, 'name'>): Result {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'truehue-')));
  const given: Files = { ...PROJECTS[project], ...files };
  try {
    for (const [name, text] of Object.entries(given)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    const { status, stdout, stderr } = spawnSync(process.execPath, [resolve('cli', command.bin.truehue), ...args], {
      cwd: join(folder, cwd),
      encoding: 'utf8',
    });
    // A crash must not be frozen as the release's behaviour.
    if (status === null || /^\s+at /m.test(stderr)) throw new Error(`truehue ${args.join(' ')} crashed: ${stderr}`);
    return { code: status, stdout, written: changedFiles(folder, given) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function record({ against, ...run }: PlannedRun, earlier: RecordedRun[]): RecordedRun {
  const { code, stdout, written } = execute(run);
  const findings = findingsOf(run.args, stdout);
  const recorded = { ...run, code, prints: stdout !== '', wrote: Object.keys(written), findings };
  if (against === undefined) return recorded;
  const before = earlier.find(({ name }) => name === against)?.findings;
  if (!before || !findings) throw new Error(`"${run.name}" cannot be compared with "${against}"`);
  const silenced = before.map(placeOf).filter((place) => !findings.some((each) => hasFields(each, place)));
  return { ...recorded, silenced };
}

/** Throws if the help lists something that no run uses, which would go unfrozen. */
function checkCoverage(runs: RecordedRun[]): void {
  const help = execute({ project: 'empty', args: ['--help'] }).stdout;
  const working = runs.filter(({ code }) => code !== 2);
  const args = working.flatMap((run) => run.args);
  const kinds: [kind: string, listing: RegExp, used: unknown[]][] = [
    ['command', /^ +truehue ([a-z-]+)/gm, args],
    ['flag', /^ +(?:-\w, )?(--[a-z-]+)/gm, args],
    ['rule', /^ +([a-z-]+) +(?:error|warning|off) /gm, working.flatMap((run) => run.findings?.map(({ rule }) => rule))],
    ['setting', /^ +("\w+"):/gm, working.flatMap(({ files }) => files?.[SETTINGS]?.match(/"\w+"(?=:)/g))],
  ];
  for (const [kind, listing, used] of kinds) {
    const listed = [...help.matchAll(listing)].map(([, name]) => name);
    if (!listed.length) throw new Error(`the help lists no ${kind} as ${listing}: adapt scripts/freeze-command.ts`);
    const unused = listed.filter((name) => !used.includes(name));
    if (unused.length) throw new Error(`no run has the ${kind} ${unused.join(', ')}: add to scripts/freeze-runs.ts`);
  }
}

function verdictsBeside(text: string): CommandRecord['declarations'] {
  const { imports, lines } = DECLARED_PROGRAM;
  const errors = errorsByLine(imports, lines, { [DECLARATIONS]: text });
  return {
    text,
    imports,
    taken: lines.filter((_, index) => !errors[index]),
    refused: lines.filter((_, index) => errors[index]),
  };
}

export function recordCommand(): CommandRecord {
  const baseline = execute({ project: 'mistakes', args: ['check', '--update-baseline'] }).written[BASELINE];
  const declarations = execute({ project: 'variables', args: ['types'] }).written[DECLARATIONS];
  if (!baseline || !declarations) throw new Error(`the command did not write both ${BASELINE} and ${DECLARATIONS}`);
  const runs: RecordedRun[] = [];
  for (const run of runsWith(baseline, declarations)) runs.push(record(run, runs));
  checkCoverage(runs);
  return { projects: PROJECTS, runs, declarations: verdictsBeside(declarations) };
}
