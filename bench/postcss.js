import { readFileSync } from 'node:fs';
import { bestTime, printTable, race, times } from './measure.js';

const SIZES = [1, 10];
const contender = process.argv[2];

if (contender) {
  const { default: postcss } = await import('postcss');
  const { default: truehue } = await import('truehue/postcss');
  // With no plugin at all, PostCSS would skip parsing.
  const processor = postcss([contender === 'truehue' ? truehue() : { postcssPlugin: 'idle', Once() {} }]);
  const bootstrap = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
  const timeOf = (css) =>
    bestTime(() => void processor.process(css, { from: undefined, map: false }).css, { time: 800, warmupTime: 400 });
  console.log(JSON.stringify(SIZES.map((size) => timeOf(bootstrap.repeat(size)))));
} else {
  const { alone, truehue } = race(import.meta.filename, ['alone', 'truehue']);
  const rows = SIZES.map((size, index) => [
    `Bootstrap × ${size}`,
    alone[index].toFixed(1),
    truehue[index].toFixed(1),
    times(truehue[index] / alone[index] - 1),
  ]);
  printTable([['ms', 'PostCSS alone', 'with truehue', 'added'], ...rows]);
}
