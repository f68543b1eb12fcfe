import { bestTime, printTable, race, times } from './measure.js';

const RATIOS = [1.1, 1.5, 2, 3, 4.5, 6, 8, 11];
const KEYS = { blue: ['#5cdbff', '#0000ff'], red: ['#ff9a81', '#ff0000'], green: ['#00a86b'], gray: ['#cacaca'] };

const contenders = {
  async truehue() {
    const { createTheme } = await import('truehue/theme');
    const colors = Object.fromEntries(
      Object.entries(KEYS).map(([name, keys]) => [name, { keys, ratios: RATIOS, space: 'oklch' }]),
    );
    return (lightness) => createTheme({ background: { keys: KEYS.gray, lightness }, colors }).toPairs();
  },
  async Leonardo() {
    // Leonardo warns about its own internal calls, and printing that is no part of the job.
    console.warn = () => {};
    const { BackgroundColor, Color, Theme } = await import('@adobe/leonardo-contrast-colors');
    return (lightness) => {
      const settings = (name) => ({ name, colorKeys: KEYS[name], ratios: RATIOS, colorSpace: 'OKLCH' });
      const backgroundColor = new BackgroundColor(settings('gray'));
      const colors = [backgroundColor, ...['blue', 'red', 'green'].map((name) => new Color(settings(name)))];
      return new Theme({ colors, backgroundColor, lightness }).contrastColorPairs;
    };
  },
};

const contender = process.argv[2];
if (contender) {
  const build = await contenders[contender]();
  let round = 0;
  console.log(JSON.stringify([bestTime(() => void build(92 + (round++ % 8)), { time: 600, warmupTime: 400 })]));
} else {
  const { truehue, Leonardo } = race(import.meta.filename, Object.keys(contenders));
  printTable([
    ['ms per theme', 'truehue', 'Leonardo', 'lead'],
    ['4 scales, 32 tokens', truehue[0].toFixed(2), Leonardo[0].toFixed(1), times(Leonardo[0] / truehue[0])],
  ]);
}
