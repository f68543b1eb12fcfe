import { jobs, secondHexes } from './inputs.js';
import { libraries } from './libraries.js';
import { bestTime, printTable, race, times } from './measure.js';

const inputs = Object.values(jobs);
const contender = process.argv[2];

/** Nanoseconds per call. */
function timeJob(job, texts) {
  // Keeping the results stops the engine from skipping the work.
  const results = new Array(64).fill(null);
  const milliseconds = bestTime(() => {
    for (let index = 0; index < texts.length; index++) results[index & 63] = job(texts[index], secondHexes[index]);
  });
  return (milliseconds * 1e6) / texts.length;
}

if (contender) {
  const tasks = await libraries[contender]();
  console.log(JSON.stringify(tasks.map((job, index) => job && timeJob(job, inputs[index]))));
} else {
  const names = Object.keys(libraries);
  const results = race(import.meta.filename, names);
  const leads = inputs.map(
    (_, job) => Math.min(...names.slice(1).map((name) => results[name][job] ?? Infinity)) / results.truehue[job],
  );
  const rows = Object.keys(jobs).map((job, index) => [
    job,
    ...names.map((name) => results[name][index]?.toFixed(0) ?? '–'),
    times(leads[index]),
  ]);
  printTable([['ns per call', ...names, 'lead on the fastest peer'], ...rows]);
  const nine = leads.slice(0, 9);
  console.log(
    `Geometric mean of the first nine leads: ${times(nine.reduce((product, lead) => product * lead) ** (1 / nine.length))}\n`,
  );
}
