// What each plugin adds to its host, on inputs that grow in different directions.
import { readFileSync } from 'node:fs';
import { transform } from 'lightningcss';
import postcss from 'postcss';
import lightningPlugin from 'truehue/lightningcss';
import postcssPlugin from 'truehue/postcss';
import { bestTime, printTable, times } from './measure.js';

const bootstrap = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');
const shadows = (count, color) => `a{--x:${Array(count).fill(`0 0 1px ${color}`)}}`;

const INPUTS = {
  Bootstrap: (size) => bootstrap.repeat(size),
  'one value with 2,000 shadows': (size) => shadows(2000 * size, 'rgba(0,0,0,.1)'),
  'one value with 2,000 typos': (size) => shadows(2000 * size, '#12345'),
  '2,000 rules with a typo': (size) => 'a{color:whit}\n'.repeat(2000 * size),
  '50 nested rules': (size) => 'a{color:whit;'.repeat(50 * size) + '}'.repeat(50 * size),
};

const viaPostcss = (plugin) => (css) => postcss([plugin]).process(css, { from: undefined, map: false }).css;
const viaLightning = (visitor) => (css) => transform({ filename: 'a.css', code: Buffer.from(css), visitor });

// Each host is measured with a hook that does nothing, since without one it skips most of its work.
const HOSTS = {
  PostCSS: [{ postcssPlugin: 'idle', Declaration() {} }, postcssPlugin()].map(viaPostcss),
  'Lightning CSS': [{ Declaration() {} }, lightningPlugin({ onWarning() {} })].map(viaLightning),
};

const rows = Object.entries(HOSTS).flatMap(([host, [idle, ours]]) =>
  Object.entries(INPUTS).map(([name, make]) => {
    const timeOf = (run, css) => bestTime(() => void run(css), { iterations: 3, warmupIterations: 1 });
    const [small, large] = [timeOf(ours, make(1)), timeOf(ours, make(10))];
    return [
      `${host}: ${name}`,
      small.toFixed(1),
      large.toFixed(0),
      times(large / small),
      times(large / timeOf(idle, make(10))),
    ];
  }),
);
printTable([['input', 'ms at 1×', 'ms at 10×', 'growth', 'against an idle hook, at 10×'], ...rows]);
