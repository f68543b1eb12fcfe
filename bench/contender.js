// Times one library on every job, and prints the nanoseconds per call.
import { jobs, secondHexes } from './inputs.js';
import { libraries } from './libraries.js';
import { bestTime } from './measure.js';

function timeJob(task, inputs) {
  // Keeping the results stops the engine from skipping the work.
  const results = new Array(64).fill(null);
  const run = () => {
    for (let index = 0; index < inputs.length; index++) results[index & 63] = task(inputs[index], secondHexes[index]);
  };
  return (bestTime(run, { time: 100, warmupTime: 80 }) * 1e6) / inputs.length;
}

const tasks = await libraries[process.argv[2]]();
console.log(JSON.stringify(Object.entries(jobs).map(([job, inputs]) => tasks[job] && timeJob(tasks[job], inputs))));
