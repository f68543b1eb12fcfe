import * as prettier from 'prettier';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { renderDeclarations } from '../../cli/src/engine/types-file/render.js';
import type { VariableForm } from '../../cli/src/engine/values/values.js';
import { errorsByLine, OPTIONS, programOf } from '../support/compiler.js';
import { COMPILES, DECLARATIONS, HEADER, REFUSED } from '../support/declared.js';

const render = (forms: Record<string, string>, patterns: string[] = []) =>
  renderDeclarations(new Map(Object.entries(forms as Record<string, VariableForm>)), patterns);

function errorsWith(declarations: string[], lines: string[]) {
  const files = Object.fromEntries(declarations.map((text, index) => [`env-${index}.d.ts`, text]));
  return errorsByLine(
    HEADER,
    lines.map((code) => `{ ${code} }`),
    files,
  );
}

const messagesOf = (diagnostics: readonly ts.Diagnostic[]) =>
  diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));

test('correct code compiles, and the rest is refused with its cause', () => {
  const errors = errorsWith([DECLARATIONS], [...COMPILES, ...REFUSED.map(([code]) => code)]);
  expect(errors).toEqual([...COMPILES.map(() => ''), ...REFUSED.map(([, words]) => expect.stringContaining(words))]);
});

test('without the file any variable passes, and with an empty one none does', () => {
  const lines = ["cssColor('var(--nope)')"];
  expect(errorsWith([], lines)).toEqual(['']);
  expect(errorsWith([render({})], lines)[0]).toContain('--nope is not defined');
});

test('a CssColor prop can still be made required in a project of many colors', () => {
  const palette = (name: string) =>
    render(Object.fromEntries(Array.from({ length: 500 }, (_, step) => [`--${name}-${step}`, 'color'])));
  const code = "const props: { tint?: CssColor } & { tint: CssColor } = { tint: 'var(--a-1)' }";
  expect(errorsWith([palette('a'), palette('b')], [code])).toEqual(['']);
});

test('the first format is read, and a form that is unknown or disputed is not checked', () => {
  const committed = `interface TruehueVariables {
    "--a: color": true; "--b: channels": true; "--c: comma channels": true; "--d: length": true; "--e-*: pattern": true;
    "--disputed: color": true; suggested(): | "--a"; }`;
  const texts = ['var(--d)', 'rgb(var(--d))', 'var(--e-1)', 'var(--disputed)', 'rgb(var(--disputed))'];
  const errors = errorsWith(
    [committed, render({ '--a': 'color', '--disputed': 'channels' })],
    [...texts, 'rgb(var(--a))', 'var(--b)', 'lab(var(--c))'].map((text) => `cssColor('${text}')`),
  );
  expect(errors.map(Boolean)).toEqual([...texts.map(() => false), true, true, true]);
});

test('names stay text, and two files compile where truehue is not installed', () => {
  const names = ['--"a', "--'b", '--c\\', '--d\ne', '--*/f', '--${g}`', '--é😀\u2028\u202e', '--\ud800'];
  const text = render(Object.fromEntries(names.map((name) => [name, 'color'])));
  expect(text).toMatch(/^[ -~\n]+$/);
  const program = programOf(
    { 'a.d.ts': text, 'b.d.ts': render({ [names[0]]: 'channels' }) },
    {
      ...OPTIONS,
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      verbatimModuleSyntax: true,
      isolatedModules: true,
      moduleDetection: ts.ModuleDetectionKind.Force,
    },
  );
  expect(messagesOf(ts.getPreEmitDiagnostics(program))).toEqual([]);
  const checker = program.getTypeChecker();
  const symbol = checker.resolveName('TruehueVariables', undefined, ts.SymbolFlags.Interface, false)!;
  const keys = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  expect(keys.map(({ name }) => name)).toEqual(expect.arrayContaining(names.map((name) => `${name}: color`)));
});

test('the text depends neither on the order of the variables nor on the settings of Prettier', async () => {
  const text = render({ '--b': 'color', '--a': 'color' }, ['--y-*', '--x-*']);
  expect(render({ '--a': 'color', '--b': 'color' }, ['--x-*', '--y-*', '--x-**'])).toBe(text);
  for (const options of [{}, { singleQuote: true, semi: false, useTabs: true }])
    expect(await prettier.format(text, { parser: 'typescript', ...options })).toBe(text);
});

test("a user's declarations name only what truehue exports", () => {
  const source = `${HEADER}
    export const brand = cssColor('var(--primary)');
    export const palette = cssColors({ ink: 'rgb(var(--ink))' });
    export const wrap = <const Text extends string>(fill: ValidCssColor<Text>) => cssColor(fill);
    export const orRed = (tint?: CssColor) => tint ?? 'red';
    export const unlessRed = (tint: CssColor) => (tint === 'red' ? undefined : tint);`;
  const program = programOf(
    { 'virtual.ts': source, 'env.d.ts': DECLARATIONS },
    { ...OPTIONS, noEmit: false, declaration: true, emitDeclarationOnly: true },
  );
  let emitted = '';
  const { diagnostics } = program.emit(undefined, (_, text) => (emitted += text));
  expect(messagesOf([...program.getSemanticDiagnostics(), ...diagnostics])).toEqual([]);
  expect(emitted).toContain('CssColorString<"var(--primary)">');
  expect(emitted).not.toContain('dist/');
});
