import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Finding } from '../../cli/src/engine/rules/finding.js';
import { main } from '../../cli/src/command/main.js';

type Files = Record<string, string | Uint8Array>;
type Printed = Omit<Finding, 'start' | 'end' | 'kind' | 'reason' | 'advice' | 'pair' | 'markedText' | 'excerpt'>;

/** Runs the command in this process, from the folder `cwd`. */
export async function runIn(cwd: string, ...args: string[]) {
  const output = { stdout: '', stderr: '' };
  const streamOf = (name: keyof typeof output) => ({ env: {}, write: (text: string) => (output[name] += text) });
  const code = await main(args, { cwd, stdout: streamOf('stdout'), stderr: streamOf('stderr') });
  return { code, ...output };
}

/** A temporary project, which is removed after the test that made it. */
export function createProject(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'truehue-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (more: Files) => {
    for (const [name, content] of Object.entries(more)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  };
  write(files);
  const run = (...args: string[]) => runIn(folder, ...args);
  /** `truehue check --format json`, with the findings parsed. */
  const check = async (...args: string[]) => {
    const result = await run('check', '--format', 'json', ...args);
    return { ...result, findings: JSON.parse(result.stdout || '[]') as Printed[] };
  };
  return { folder, write, run, check };
}

/** The findings of a project with these files. */
export async function findingsIn(files: Files) {
  const { code, stderr, findings } = await createProject(files).check();
  if (code === 2) throw new Error(stderr);
  return findings;
}
