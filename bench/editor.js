// How long the language service takes to check a file of 500 tokens again after a keystroke.
import { resolve } from 'node:path';
import ts from 'typescript';
import { bestTime, printTable } from './measure.js';

const hex = (index) => `#${(Math.imul(index + 1, 0x9e3779b1) & 0xffffff).toString(16).padStart(6, '0')}`;
const KINDS = {
  hex,
  'mixed: hex, `oklch()`, `var()`, mixes and relative colors': (index) =>
    [
      hex(index),
      `oklch(0.${100 + index} 0.1 ${index % 360})`,
      `hsl(var(--color-${index}) / 0.5)`,
      `color-mix(in oklab, var(--color-${index}) 40%, ${hex(index)})`,
      `oklch(from ${hex(index)} calc(l * 0.9) c h)`,
    ][index % 5],
};

/** The tokens in groups of `size`, or all in one. */
function tokensOf(write, count, size) {
  const tokens = Array.from({ length: count }, (_, index) => `token${index}: '${write(index)}',`);
  if (!size) return tokens.join('\n');
  const groupAt = (_, at) => `group${at}: { shades: { ${tokens.slice(at * size, (at + 1) * size).join('\n')} } },`;
  return Array.from({ length: count / size }, groupAt).join('\n');
}

function recheckTime(wrap, tokens) {
  const path = resolve('bench/virtual.ts');
  let version = 0;
  const source = () =>
    `import { cssColors, defineColors } from 'truehue';\nexport const tokens = ${wrap}({ typed: '${hex(version)}',\n${tokens}});`;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      skipLibCheck: true,
      types: [],
      lib: ['lib.es2022.d.ts'],
      module: ts.ModuleKind.NodeNext,
    }),
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => (name === path ? `${version}` : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? source() : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  return bestTime(() => {
    version++;
    if (service.getSemanticDiagnostics(path).length) throw new Error('The tokens must compile.');
  });
}

const [[, HEX], [mixed, MIXED]] = Object.entries(KINDS);
const ROWS = [
  ['500 in hex', 'cssColors', tokensOf(HEX, 500)],
  [`500 ${mixed}`, 'cssColors', tokensOf(MIXED, 500)],
  ['500 in hex, in 100 nested groups', 'cssColors', tokensOf(HEX, 500, 5)],
  ['2,000 in hex, in 400 nested groups', 'cssColors', tokensOf(HEX, 2000, 5)],
  ['500 in hex, with `defineColors`', 'defineColors', tokensOf(HEX, 500)],
  ['the same in 100 nested groups', 'defineColors', tokensOf(HEX, 500, 5)],
];

printTable([
  ['tokens', 'ms checked', 'ms unchecked'],
  ...ROWS.map(([name, check, tokens]) => [name, ...[check, ''].map((wrap) => recheckTime(wrap, tokens).toFixed(0))]),
]);
