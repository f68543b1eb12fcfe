import { readFileSync } from 'node:fs';

/** Each entry point's import specifier, and the name of its files in dist. */
export const entries = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .filter((path) => path !== './package.json')
  .map((path) => ({ specifier: `truehue${path.slice(1)}`, file: path.slice(2) || 'index' }));
