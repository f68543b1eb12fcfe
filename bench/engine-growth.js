// How the command's time and memory grow when a project has ten times as much of one thing.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { COMMAND } from './applications.js';
import { printTable, times } from './measure.js';

const repeat = (count, textOf) => Array.from({ length: count }, (_, at) => textOf(at)).join('\n');
const hex = (at) => `#${at.toString(16).padStart(6, '0')}`;
const theme = (text) => ({ 'theme.css': `:root { ${text} }` });

const SHAPES = {
  files: (count) => ({
    ...theme('--ink: red'),
    ...Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.css`, `.a${at} { color: var(--ink) }`])),
  }),
  'undefined names among as many defined': (count) => ({
    ...theme(repeat(count, (at) => `--brand-${at}: ${hex(at)};`)),
    'use.css': repeat(count, (at) => `.a${at} { color: var(--brnad-${at}) }`),
  }),
  'aliases in a chain, each used': (count) => ({
    ...theme(`--color-0: red; ${repeat(count, (at) => `--color-${at + 1}: var(--color-${at});`)}`),
    'use.css': repeat(count, (at) => `.a${at} { color: var(--color-${count - at}) }`),
  }),
  'rules that define and use one name': (count) => ({
    'use.css': repeat(count, (at) => `.a${at} { --bg: ${hex(at)}; background: var(--bg) }`),
  }),
};

const MEASURE = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

/** The quickest of three runs, without the start of the process, and its peak memory. */
function measure(files) {
  const cwd = mkdtempSync(`${tmpdir()}/truehue-growth-`);
  for (const [name, text] of Object.entries(files)) writeFileSync(`${cwd}/${name}`, text);
  const runs = [1, 2, 3].map(() => {
    const args = ['--import', MEASURE, COMMAND, 'check', '--format', 'json'];
    const { stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', maxBuffer: 1e9 });
    const [, amount, unit] = / in ([\d.]+) (m?s)\./.exec(stderr);
    return { milliseconds: amount * (unit === 's' ? 1000 : 1), kilobytes: +/(\d+)\n$/.exec(stderr)[1] };
  });
  rmSync(cwd, { recursive: true });
  return runs.sort((first, second) => first.milliseconds - second.milliseconds)[0];
}

printTable([
  ['ten times the', 'ms for 600', 'ms for 6,000', 'growth in time', 'in memory'],
  ...Object.entries(SHAPES).map(([name, filesOf]) => {
    const [small, large] = [600, 6000].map((count) => measure(filesOf(count)));
    const growth = (key) => times(large[key] / small[key]);
    return [name, small.milliseconds, large.milliseconds, growth('milliseconds'), growth('kilobytes')];
  }),
]);
