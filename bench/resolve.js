import { bestTime, printTable, race, times } from './measure.js';
import { importRival } from './rivals.js';

const variables = { '--ink': '10 20 30', '--brand': 'var(--blue)', '--blue': '#3b82f6' };

const JOBS = {
  '`var()` as channels': (amount) => `rgb(var(--ink) / ${amount}%)`,
  'a fallback in a mix': (amount) => `color-mix(in srgb, var(--missing, teal) ${amount}%, white)`,
  'a mix of a chain of variables': (amount) => `color-mix(in oklab, var(--brand) ${amount}%, white)`,
  'a relative color': (amount) => `oklch(from var(--brand) l c ${amount})`,
};

const contenders = {
  async truehue() {
    const { resolveColor } = await import('truehue');
    return (text) => resolveColor(text, { variables }).value.toCss();
  },
  async '@asamuzakjp/css-color'() {
    const { resolve } = await importRival('@asamuzakjp/css-color');
    return (text) => resolve(text, { customProperty: variables });
  },
};

const COUNT = 500;
const contender = process.argv[2];
if (contender) {
  const task = await contenders[contender]();
  // The rival keeps a cache of some thousand results, so the inputs are many more than that.
  const timeOf = (write) => {
    const inputs = JSON.parse(
      JSON.stringify(Array.from({ length: 100_000 }, (_, index) => write((index / 1000).toFixed(3)))),
    );
    let next = 0;
    return bestTime(() => {
      for (let index = 0; index < COUNT; index++) task(inputs[next++ % inputs.length]);
    });
  };
  console.log(JSON.stringify(Object.values(JOBS).map((write) => (timeOf(write) * 1e3) / COUNT)));
} else {
  const [ours, theirs] = Object.values(race(import.meta.filename, Object.keys(contenders)));
  printTable([
    ['µs per call', ...Object.keys(contenders), 'lead'],
    ...Object.keys(JOBS).map((job, index) => [
      job,
      ours[index].toFixed(1),
      theirs[index].toFixed(1),
      times(theirs[index] / ours[index]),
    ]),
  ]);
}
