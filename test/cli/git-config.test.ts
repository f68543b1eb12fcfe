import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';

test("a program that a repository's config names is not run", async () => {
  const { folder, check } = createProject({ 'a.css': 'a { color: #ggg }' });
  const git = (...args: string[]) => execFileSync('git', ['-C', folder, ...args], { stdio: 'ignore' });
  const mark = join(folder, 'ran');
  git('init');
  // Git would fetch this .gitignore, which is neither on the disk nor among its objects.
  git('update-index', '--add', '--info-only', '--cacheinfo', `100644,${'1'.repeat(40)},.gitignore`);
  git('update-index', '--skip-worktree', '.gitignore');
  const config = {
    'core.repositoryFormatVersion': '1',
    'extensions.partialClone': 'origin',
    'remote.origin.url': folder,
    'remote.origin.promisor': 'true',
    'remote.origin.uploadpack': `touch "${mark}"; false`,
    'core.fsmonitor': `touch "${mark}"; false`,
  };
  for (const [key, value] of Object.entries(config)) git('config', key, value);
  expect((await check()).findings).toHaveLength(1);
  expect(existsSync(mark)).toBe(false);
});
