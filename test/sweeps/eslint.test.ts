import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import truehue from 'truehue/eslint';
import { expect, test } from 'vitest';
import { lint, missedLines, PACKAGES, plantInSource, sourcesOf } from '../../bench/sources.js';
import { createPicker } from '../../bench/typos.js';
import { packedProject } from '../support/packed.js';

const config = { plugins: { truehue }, rules: { 'truehue/valid-color': 2 } };

// ECharts has rgba(135,175,274,0.2).
const TRUE_REPORTS: Record<string, string[]> = { echarts: ['blue must be 0 to 255 or 0% to 100%, got 274'] };

test.each(Object.keys(PACKAGES))('%s gets no false report, and 95% of planted typos are found', (name) => {
  const files = sourcesOf(name);
  expect(files.flatMap((file) => lint(file, config)).map(({ message }) => message)).toEqual(TRUE_REPORTS[name] ?? []);
  const pick = createPicker(3);
  const spoiled = files.map((file) => plantInSource(file, pick)).filter(({ planted }) => planted.length);
  const count = spoiled.flatMap(({ planted }) => planted).length;
  expect(count).toBeGreaterThan(20);
  expect(spoiled.flatMap((file) => missedLines(file, lint(file, config))).length).toBeLessThanOrEqual(
    Math.ceil(count * 0.05),
  );
});

const { folder, write } = packedProject();
const rules = { 'truehue/valid-color': 'error', 'truehue/readable': 'warn' };

test.each([
  [
    'node_modules/eslint/bin/eslint.js',
    'a.config.mjs',
    "import truehue from 'truehue/eslint'; export default [truehue.configs.recommended];",
  ],
  [
    'test/corpus/node_modules/eslint9/bin/eslint.js',
    'b.config.cjs',
    "module.exports = [require('truehue/eslint').configs.recommended];",
  ],
  ['test/corpus/node_modules/oxlint/bin/oxlint', 'c.json', JSON.stringify({ jsPlugins: ['truehue/eslint'], rules })],
])('%s runs both rules from the packed package', (program, name, text) => {
  write('app.js', "node.style.color = 'whit';\nexport const style = css`color: #999; background: #fff`;\n");
  const { stdout, stderr } = spawnSync(process.execPath, [resolve(program), '-c', write(name, text), 'app.js'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout + stderr).toMatch(/Did you mean white[^]*2\.84:1|2\.84:1[^]*Did you mean white/);
});
