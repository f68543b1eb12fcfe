// The lint rules on published source: false reports, planted typos, and the time that they add.
import js from '@eslint/js';
import truehue from 'truehue/eslint';
import { bestTime, printTable, times } from './measure.js';
import { importRival } from './rivals.js';
import { lint, missedLines, PACKAGES, plantInSource, sourcesOf } from './sources.js';
import { createPicker } from './typos.js';

const { default: rival } = await importRival('eslint-plugin-css');
const ours = { plugins: { truehue }, rules: { 'truehue/valid-color': 2 } };
const theirs = { plugins: { css: rival }, rules: { 'css/no-invalid-color-hex': 2 } };

const pick = createPicker(3);
const rows = Object.keys(PACKAGES).map((name) => {
  const files = sourcesOf(name);
  const spoiled = files.map((file) => plantInSource(file, pick)).filter(({ planted }) => planted.length);
  const count = spoiled.flatMap(({ planted }) => planted).length;
  const found = (config) => count - spoiled.flatMap((file) => missedLines(file, lint(file, config))).length;
  return [name, files.length, files.flatMap((file) => lint(file, ours)).length, count, found(ours), found(theirs)];
});
printTable([['package', 'files', 'reports as published', 'typos planted', 'truehue', 'eslint-plugin-css'], ...rows]);

const files = sourcesOf('recharts').slice(0, 60);
const withOurs = {
  plugins: { truehue },
  rules: { ...js.configs.recommended.rules, ...truehue.configs.recommended.rules },
};
const timeOf = (sources, config) => bestTime(() => sources.forEach((file) => lint(file, config)), { iterations: 9 });
const styles = (count) => [
  {
    path: 'a.js',
    text: `export default [${"<p style={{ color: 'navy', background: '#fff', border: '1px solid rgb(0 0 0 / 10%)' }} />,\n".repeat(count)}];`,
  },
];
printTable([
  ['source', 'ms with the recommended rules of ESLint', "with truehue's too", 'ratio'],
  ...Object.entries({
    '60 files of recharts': files,
    '500 style objects': styles(500),
    '5,000 style objects': styles(5000),
  }).map(([name, sources]) => {
    const [alone, both] = [timeOf(sources, js.configs.recommended), timeOf(sources, withOurs)];
    return [name, alone.toFixed(0), both.toFixed(0), times(both / alone)];
  }),
]);
