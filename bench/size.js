// Sizes are deterministic, so this fails when one is over its budget.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './measure.js';

const IMPORTS = [
  { names: 'color, tryColor', from: 'truehue', limit: 22_000 },
  { names: 'parseHex, toHex, lighten', from: 'truehue/lite', limit: 3000 },
  { names: 'cssColor, cssColors', from: 'truehue', limit: 199 },
  { names: 'pageColor', from: 'truehue', limit: 2500 },
  { names: 'isHex', from: 'truehue', limit: 600 },
];

// esbuild warns of the chunks that it drops, except in node_modules, where users have them.
const logOverride = { 'ignored-bare-import': 'silent' };

const rows = IMPORTS.map(({ names, from, limit }) => {
  const stdin = { contents: `export { ${names} } from '${from}';`, resolveDir: '.' };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    logOverride,
  }).outputFiles;
  const size = gzipSync(bundle.contents).length;
  if (size > limit) process.exitCode = 1;
  return [`\`{ ${names} }\` from \`${from}\``, size, limit];
});
printTable([['import', 'bytes, minified and gzipped', 'limit'], ...rows]);
if (process.exitCode) console.error('Over budget.');
