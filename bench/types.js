// Instantiation counts are deterministic, so this fails when one is over its budget.
import { resolve } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import ts from 'typescript';
import { printTable } from './measure.js';

function instantiations(source, { skipLibCheck = true, declarations = '' } = {}) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck,
    skipDefaultLibCheck: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.NodeNext,
  };
  const files = new Map([
    [resolve('bench/virtual.ts'), source],
    [resolve('bench/truehue-env.d.ts'), declarations],
  ]);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(resolve(name)) ?? readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const [error] = program.getSemanticDiagnostics();
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  return program.getInstantiationCount();
}

// An odd multiplier scatters the indexes without repeating one.
const bits = (index) => Math.imul(index + 1, 0x9e3779b1) & 0xffffff;

const KINDS = {
  hex: { share: 0.4, write: (index) => `#${bits(index).toString(16).padStart(6, '0')}` },
  rgb: { share: 1, write: (index) => `rgb(${bits(index) >> 16}, ${(bits(index) >> 8) & 255}, ${bits(index) & 255})` },
  oklch: {
    share: 1,
    write: (index) =>
      `oklch(${(bits(index) % 9973) / 1e4} ${(bits(index) % 3989) / 1e4} ${(bits(index) % 35993) / 100})`,
  },
};
const IMPORT_BUDGET = 36_000;

const header = (from, reader = 'color') => `import { ${reader} } from '${from}';\n`;

function perLiteral(from, write, count, { reader = 'color', declarations } = {}) {
  const calls = Array.from({ length: count }, (_, index) => `${reader}('${write(index)}');`).join('\n');
  const cost = (code) => instantiations(header(from, reader) + code, { declarations });
  return (cost(calls) - cost('')) / count;
}

const rows = Object.entries(KINDS).map(([kind, { share, write }]) => {
  const [ours, oursAtScale, theirs] = [
    perLiteral('truehue', write, 1000),
    perLiteral('truehue', write, 10_000),
    perLiteral('use-color', write, 1000),
  ];
  if (ours > theirs * share || oursAtScale > ours) process.exitCode = 1;
  return [kind, ...[ours, oursAtScale, theirs, theirs * share].map(Math.round)];
});
printTable([
  ['instantiations per literal', 'truehue, 1,000', 'truehue, 10,000', 'use-color, 1,000', 'budget'],
  ...rows,
]);

const hex = KINDS.hex.write;
const share = (index) => `${(bits(index) % 997) / 10}%`;
const small = (index) => (bits(index) % 997) / 1000;
const COMPOUND = {
  'a relative color': (index) => `oklch(from ${hex(index)} calc(l * ${small(index)}) c h / ${share(index)})`,
  'a mix': (index) => `color-mix(in oklch, ${KINDS.oklch.write(index)} ${share(index)}, ${hex(index)})`,
  'a calculation': (index) => `hsl(calc(${index} + 30 * 2) calc(${share(index)} / 2) 50%)`,
  '`var()` with a fallback': (index) => `var(--color-${index}, ${hex(index)})`,
  '`var()` as channels': (index) => `hsl(var(--channels-${index}) / ${small(index)})`,
  '`var()` in a mix': (index) => `color-mix(in oklab, var(--color-${index}) ${share(index)}, transparent)`,
  '`var()` as an origin': (index) => `oklch(from var(--color-${index}) calc(l * ${small(index)}) c h)`,
  '`light-dark()`': (index) => `light-dark(${hex(index)}, var(--color-${index}))`,
};
const COMPOUND_BUDGET = 1500;
const { renderDeclarations } = await tsImport('../cli/src/engine/types-file/render.ts', import.meta.url);
const variables = Array.from({ length: 500 }, (_, index) => [
  [`--color-${index}`, 'color'],
  [`--channels-${index}`, 'channels'],
]);
const DECLARATIONS = ['', renderDeclarations(new Map(variables.flat()), ['--chart-*'])];
printTable([
  ['instantiations per literal', '`cssColor`, 500', 'with 1,000 variables', 'budget'],
  ...Object.entries(COMPOUND).map(([kind, write]) => {
    const costs = DECLARATIONS.map((declarations) =>
      perLiteral('truehue', write, 500, { reader: 'cssColor', declarations }),
    );
    if (Math.max(...costs) > COMPOUND_BUDGET) process.exitCode = 1;
    return [kind, ...costs.map(Math.round), COMPOUND_BUDGET];
  }),
]);

const importCosts = [true, false].map(
  (skipLibCheck) =>
    instantiations(`${header('truehue')}color('#00ffaa');`, { skipLibCheck }) -
    instantiations('export {};', { skipLibCheck }),
);
console.log(
  `Importing and a first call: ${importCosts[0]}, or ${importCosts[1]} without skipLibCheck; budget ${IMPORT_BUDGET}`,
);
if (Math.max(...importCosts) >= IMPORT_BUDGET) process.exitCode = 1;
if (process.exitCode) console.error('Over budget.');
