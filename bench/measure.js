import { execFileSync } from 'node:child_process';
import { Bench } from 'tinybench';

/** The time of the quickest call, in milliseconds: noise only ever adds time. */
export function bestTime(task, options = {}) {
  const bench = new Bench({ time: 250, iterations: 7, warmupTime: 150, warmupIterations: 3, throws: true, ...options });
  return bench.add('task', task).runSync()[0].result.latency.min;
}

const ROUNDS = 4;

/**
 * Runs `script` once per contender and round, each in its own process and taking turns. The script prints
 * an array of times as JSON; the quickest round counts.
 */
export function race(script, contenders) {
  const times = {};
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of contenders) {
      const latest = JSON.parse(execFileSync(process.execPath, [script, name], { encoding: 'utf8' }));
      times[name] = [...(times[name] ?? []), latest];
    }
  }
  return Object.fromEntries(
    contenders.map((name) => [
      name,
      times[name][0].map((_, job) => Math.min(...times[name].map((round) => round[job] ?? Infinity))),
    ]),
  );
}

export function printTable(rows) {
  const [header, ...body] = rows.map((cells) => `| ${cells.join(' | ')} |`);
  console.log([header, `|${'---|'.repeat(rows[0].length)}`, ...body, ''].join('\n'));
}

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;
