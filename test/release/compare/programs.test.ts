// A program that compiles against a release compiles against the packed package.
import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OPTIONS } from '../../support/compiler.js';
import { packedProject } from '../../support/packed.js';
import { RELEASES } from '../releases.js';
import { folderOf } from './build.js';

const WRITTEN = readFileSync('test/release/compare/programs.txt', 'utf8')
  .split('\n\n')
  .filter((paragraph) => !paragraph.startsWith('//'))
  .map((program) => program.trim().replaceAll('\n', ' '));

const [NAME, HEX, COLOR, CHANNELS, TUPLE] = ["'red'", "'#0af'", "color('red')", '{ r: 1, g: 2, b: 3 }', '[1, 2, 3]'];
const MAYBE = "Math.random() > 0.5 ? 'red' : undefined";

/** Constraints of a wrapper's type parameter, each with arguments that meet it. */
const CONSTRAINTS = {
  unknown: [NAME, COLOR, CHANNELS, TUPLE, MAYBE, 'undefined', 'null', '7', "JSON.parse('1')"],
  string: [NAME, HEX, "'oklch(0.7 0.1 200)'", "toHex('red')"],
  object: [COLOR, CHANNELS, TUPLE],
  ColorInput: [NAME, HEX, COLOR, CHANNELS, TUPLE, "toHex('red')", "JSON.parse('1')"],
  ColorLike: [COLOR, CHANNELS, TUPLE, "toHex('red')"],
  Color: [COLOR],
  ColorName: [NAME],
  HexString: ["toHex('red')"],
  '`#${string}`': [HEX, "toHex('red')"],
  'readonly number[]': [TUPLE],
  'string | undefined': [NAME, MAYBE, 'undefined'],
  'string | null': [HEX, 'null'],
  'string | number': [NAME, '7'],
  'string | Color': [NAME, COLOR],
  'ColorInput | undefined': [HEX, COLOR, MAYBE, 'undefined'],
  'ColorInput | null | false': [NAME, 'null', 'false'],
};
const WRAPPERS = Object.entries(CONSTRAINTS).flatMap(([constraint, args]) => [
  `function wrap<const I extends ${constraint}>(input: ValidColor<I>) { return color<I>(input); }`,
  `function wrap<const I extends ${constraint}>(input: ValidColor<I>) { return color(input); }`,
  `function wrap<I extends ${constraint}>(input: I) { return color(input); }`,
  `function wrap(input: ${constraint}) { return color(input); }`,
  ...args.flatMap((argument) => [
    `function wrap<const I extends ${constraint}>(input: ValidColor<I>) {} wrap(${argument});`,
    `function wrap<I extends ${constraint}>(props: { tint?: ValidColor<I> }) {} wrap({ tint: ${argument} });`,
    `function wrap<const L extends readonly (${constraint})[]>(inputs: ValidColors<L>) {} wrap([${argument}]);`,
    `function wrap<const T extends Record<string, ${constraint}>>(tree: ValidTokens<T>) {} wrap({ ink: ${argument} });`,
    `function wrap<const I extends ${constraint}>(input: ValidCssColor<I>) {} wrap(${argument});`,
  ]),
]);

const PROGRAMS = [...WRITTEN, ...WRAPPERS];

const WHOLE_IMPORTS: Record<string, string> = {
  'truehue/lite': '* as lite',
  'truehue/postcss': 'postcssPlugin',
  'truehue/lightningcss': 'lightningPlugin',
  'truehue/eslint': 'eslintPlugin',
};

function importsOf(release: string) {
  const exported: { entry: string; values: string[]; types: string[] }[] = JSON.parse(
    readFileSync(`test/release/${release}/exports.json`, 'utf8'),
  );
  // A few types are exported by two entries.
  const imported = new Set<string>();
  const namesOf = (names: string[]) => `{ ${names.filter((name) => !imported.has(name) && imported.add(name))} }`;
  return exported
    .map(
      ({ entry, values, types }) => `import ${WHOLE_IMPORTS[entry] ?? namesOf([...values, ...types])} from '${entry}';`,
    )
    .join(' ');
}

/** The first error of each program that has one, against the package that `truehue` names in `folder`. */
function compile(folder: string, imports: string, programs: string[]) {
  const path = `${folder}/programs.ts`;
  writeFileSync(path, [imports, ...programs.map((program) => `() => { ${program} };`)].join('\n'));
  const compiled = ts.createProgram([path], OPTIONS);
  const file = compiled.getSourceFile(path)!;
  const errors = new Map<string, string>();
  for (const { start, messageText } of ts.getPreEmitDiagnostics(compiled, file).toReversed()) {
    const { line } = file.getLineAndCharacterOfPosition(start!);
    const message = ts.flattenDiagnosticMessageText(messageText, ' ');
    if (line === 0) throw new Error(message);
    errors.set(programs[line - 1], message.slice(0, 300));
  }
  return errors;
}

const { folder } = packedProject(['eslint', 'lightningcss']);

test.each(RELEASES)('what compiles against %s still does', (release) => {
  const imports = importsOf(release);
  const refused = compile(folderOf(release), imports, PROGRAMS);
  const promised = PROGRAMS.filter((program) => !refused.has(program));
  expect(promised.length).toBeGreaterThan(PROGRAMS.length / 3);
  const errors = compile(folder, imports, promised);
  expect([...errors].map((error) => error.join(' // '))).toEqual([]);
});
