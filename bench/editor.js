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

function recheckTime(wrap, write) {
  const path = resolve('bench/virtual.ts');
  const tokens = Array.from({ length: 500 }, (_, index) => `token${index}: '${write(index)}',`).join('\n');
  let version = 0;
  const source = () =>
    `import { cssColors } from 'truehue';\nexport const tokens = ${wrap}({ typed: '${hex(version)}',\n${tokens}});`;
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

printTable([
  ['500 tokens', 'ms with `cssColors`', 'ms unchecked'],
  ...Object.entries(KINDS).map(([kind, write]) => [
    kind,
    ...['cssColors', ''].map((wrap) => recheckTime(wrap, write).toFixed(0)),
  ]),
]);
