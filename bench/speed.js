import { resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { jobs } from './inputs.js';
import { libraries } from './libraries.js';
import { printTable, race, times } from './measure.js';

const script = resolve(import.meta.dirname, 'contender.js');
const bundle = resolve(import.meta.dirname, '../.scratch/contender.min.js');
buildSync({
  entryPoints: [script],
  outfile: bundle,
  bundle: true,
  minify: true,
  format: 'esm',
  platform: 'node',
  external: ['tinybench'],
  logLevel: 'error',
});

const [ours, ...peers] = Object.keys(libraries);
const runs = [script, bundle].map((path) => {
  const results = race(path, [ours, ...peers]);
  return Object.keys(jobs).map((_, job) => {
    const timeOf = (name) => results[name][job] ?? Infinity;
    const fastest = peers.reduce((best, name) => (timeOf(name) < timeOf(best) ? name : best));
    return {
      cells: [timeOf(ours).toFixed(0), `${timeOf(fastest).toFixed(0)}, ${fastest}`],
      lead: timeOf(fastest) / timeOf(ours),
    };
  });
});

printTable([
  ['job', 'truehue, ns', 'fastest peer, ns', 'lead', 'lead in a minified bundle'],
  ...Object.keys(jobs).map((job, index) => [
    job,
    ...runs[0][index].cells,
    ...runs.map((run) => times(run[index].lead)),
  ]),
]);
for (const [name, from, to] of [
  ['the first nine', 0, 9],
  ['the next seven', 9, 16],
  ['the rest but the last', 16, -1],
]) {
  const meanOf = (run) =>
    run.slice(from, to).reduce((product, { lead }, _, all) => product * lead ** (1 / all.length), 1);
  console.log(`Geometric mean of ${name}: ${runs.map((run) => times(meanOf(run))).join(', and in the bundle ')}`);
}
