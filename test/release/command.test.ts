// The command does what each release did. It may find more, print more fields, and use other words.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import command from '../../cli/package.json' with { type: 'json' };
import { changedFiles } from '../support/changed-files.js';
import { errorsByLine, errorsIn } from '../support/compiler.js';
import { createProject, runIn } from '../support/project.js';
import { type CommandRecord, type Fields, findingsOf, hasFields } from './command-record.js';
import { RELEASES } from './releases.js';

// The first two releases had no command.
const records = RELEASES.map((release) => ({ release, path: `test/release/${release}/command.json` }))
  .filter(({ path }) => existsSync(path))
  .map(({ release, path }) => ({ release, ...(JSON.parse(readFileSync(path, 'utf8')) as CommandRecord) }));

describe.each(records)('the command of release $release', ({ projects, runs, declarations }) => {
  test.each(runs.map((run) => [run.name, run] as const))('%s', async (_, run) => {
    const given = { ...projects[run.project], ...run.files };
    const { folder } = createProject(given);
    const { code, stdout, stderr } = await runIn(join(folder, run.cwd ?? '.'), ...run.args);
    expect(code === 2, stderr).toBe(run.code === 2);

    const { findings: recorded = [], silenced = [] } = run;
    const found = findingsOf(run.args, stdout) ?? [];
    const isFound = (fields: Fields) => found.some((each) => hasFields(each, fields));
    const added = found.filter((each) => !recorded.some((fields) => hasFields(each, fields)));
    expect({
      lost: recorded.filter((fields) => !isFound(fields)),
      noLongerSilenced: silenced.filter(isFound),
      code,
      prints: stdout !== '',
      wrote: Object.keys(changedFiles(folder, given)),
    }).toEqual({
      lost: [],
      noLongerSilenced: [],
      code: added.some(({ severity }) => severity === 'error') ? 1 : run.code,
      prints: run.prints || added.length > 0,
      wrote: run.wrote,
    });
  });

  test.each([0, 1, 2])('the built command exits with %i', (code) => {
    const { project, files, args } = runs.find((run) => run.code === code && run.args.join() === 'check')!;
    const { folder: cwd } = createProject({ ...projects[project], ...files });
    expect(spawnSync(process.execPath, [resolve('cli', command.bin.truehue), ...args], { cwd }).status).toBe(code);
  });

  test('its baseline can be updated, and then hides every finding', async () => {
    const { project, files } = runs.find((run) => run.files?.['truehue-baseline.json'] && run.code === 0)!;
    const { run, check } = createProject({ ...projects[project], ...files });
    expect(await run('check', '--update-baseline')).toMatchObject({ code: 0 });
    expect(await check()).toMatchObject({ code: 0, findings: [] });
  });

  test('its truehue-env.d.ts compiles, and the compiler takes and refuses the same lines', () => {
    const { text, imports, taken, refused } = declarations;
    const lines = [...taken, ...refused];
    // As a .ts file it is checked itself, which `skipLibCheck` would spare a .d.ts.
    expect(errorsIn(text)).toEqual([]);
    const errors = errorsByLine(imports, lines, { 'truehue-env.d.ts': text });
    expect(lines.filter((_, index) => errors[index])).toEqual(refused);
  });
});
