import { bestTime, printTable, race, times } from './measure.js';
import { importRival } from './rivals.js';

const variables = { '--ink': '10 20 30', '--brand': 'var(--blue)', '--blue': '#3b82f6' };

const JOBS = {
  '`var()` as channels': (amount) => `rgb(var(--ink) / ${amount}%)`,
  'a fallback': (amount) => `var(--missing, hsl(${amount} 50% 50%))`,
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
  // No input comes twice, since the rival keeps a cache.
  let serial = 0;
  const timeOf = (write) =>
    bestTime(() => {
      for (let index = 0; index < COUNT; index++) task(write((++serial / 1e5).toFixed(5)));
    });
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
