// npm run test:mutants -- <area> [--force]
import { parseArgs } from 'node:util';
import { Stryker } from '@stryker-mutator/core';

/** For each area: the source that is changed, and the only tests that may notice. */
const AREAS = {
  contrast: { mutate: ['src/core/contrast/*.ts'], tests: ['test/core/contrast', 'test/core/set-luminance'] },
  audit: { mutate: ['src/tokens/{audit,name-words,namings,page-names,pairs}.ts'], tests: ['test/tokens/audit'] },
  path: { mutate: ['src/palette/path.ts'], tests: ['test/palette/path', 'test/palette/scale'] },
  eslint: { mutate: ['src/{eslint,check/inspect,check/script}/**/*.ts'], tests: ['test/eslint/'] },
};

const { positionals, values } = parseArgs({ allowPositionals: true, options: { force: { type: 'boolean' } } });
const [area] = positionals;
if (!Object.hasOwn(AREAS, area))
  throw new Error(`name an area: npm run test:mutants -- ${Object.keys(AREAS).join('|')}`);

await new Stryker({
  mutate: AREAS[area].mutate,
  plugins: ['./test/mutants/runner.js'],
  testRunner: 'resident',
  resident: { prefixes: AREAS[area].tests },
  coverageAnalysis: 'perTest',
  concurrency: 1,
  timeoutMS: 5000,
  thresholds: { high: 90, low: 85, break: 85 },
  reporters: ['clear-text', 'progress', 'json', 'html'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  jsonReporter: { fileName: `.scratch/mutants/${area}.json` },
  htmlReporter: { fileName: `.scratch/mutants/${area}.html` },
  incremental: true,
  force: values.force,
  incrementalFile: `.scratch/mutants/${area}.incremental.json`,
  // The copy lies inside the project, so it finds the project's packages without a link.
  tempDirName: `.scratch/mutants/${area}`,
  symlinkNodeModules: false,
  disableTypeChecks: false,
  ignorePatterns: ['/*', '!/src', '!/types', '!/test', '!/docs', '!/package.json'],
}).runMutationTest();
