// Sizes are deterministic, so this fails when one is over its budget.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './measure.js';

const BUDGETS = [
  ['color, tryColor', 'truehue', 12_000],
  ['parseHex, toHex, lighten', 'truehue/lite', 2500],
  ['isHex', 'truehue', 600],
];

const rows = BUDGETS.map(([names, from, budget]) => {
  const stdin = { contents: `export { ${names} } from '${from}';`, resolveDir: '.' };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  const size = gzipSync(bundle.contents).length;
  if (size > budget) process.exitCode = 1;
  return [`\`{ ${names} }\` from \`${from}\``, size, budget];
});
printTable([['import', 'bytes, minified and gzipped', 'budget'], ...rows]);
if (process.exitCode) console.error('Over budget.');
