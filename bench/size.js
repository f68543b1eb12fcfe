// Sizes are deterministic, so this fails when one is over its budget.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './measure.js';

// The first is above its goal; its limit keeps it from growing.
const IMPORTS = [
  { names: 'color, tryColor', from: 'truehue', goal: 12_000, limit: 17_150 },
  { names: 'parseHex, toHex, lighten', from: 'truehue/lite', goal: 2500, limit: 2500 },
  { names: 'isHex', from: 'truehue', goal: 600, limit: 600 },
];

const rows = IMPORTS.map(({ names, from, goal, limit }) => {
  const stdin = { contents: `export { ${names} } from '${from}';`, resolveDir: '.' };
  const [bundle] = buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles;
  const size = gzipSync(bundle.contents).length;
  if (size > limit) process.exitCode = 1;
  return [`\`{ ${names} }\` from \`${from}\``, size, limit, goal];
});
printTable([['import', 'bytes, minified and gzipped', 'limit', 'goal'], ...rows]);
if (process.exitCode) console.error('Over budget.');
