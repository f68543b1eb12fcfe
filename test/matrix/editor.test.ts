import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { OPTIONS } from '../support/compiler.js';
import { DECLARATIONS } from '../support/declared.js';

const path = resolve('test/virtual.ts');
const HEADER = `import { color, contrast, createColor, type CssColor, cssColor, cssColors, darken, defineColors, mostReadable, pageColor, readable, tryColor } from 'truehue';
const own = createColor({ names: { 'brand-blue': '#0066ff' } });\n`;

const declarationsPath = resolve('test/truehue-env.d.ts');

let source = '';
let declarations = '';
const textOf = (name: string) => ({ [path]: source, [declarationsPath]: declarations })[name];
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => OPTIONS,
  getScriptFileNames: () => [path, declarationsPath],
  getScriptVersion: (name) => textOf(name) ?? '',
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(textOf(name) ?? ts.sys.readFile(name)!),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Opens the code in the editor, and returns where its `|` stood. */
function open(code: string) {
  source = HEADER + code.replace('|', '');
  return HEADER.length + code.indexOf('|');
}

const completions = (code: string) => service.getCompletionsAtPosition(path, open(code), {})?.entries ?? [];
const offered = (code: string) => completions(code).map(({ name }) => name);
const hover = (code: string) => service.getQuickInfoAtPosition(path, open(code))!;

test.each([
  "color('|')",
  "contrast('red', '|')",
  "color('red').mix('|')",
  "mostReadable('red', ['|'])",
  "own.color('|')",
  "cssColor('|')",
  "pageColor('|')",
  "pageColor('red').mix('|')",
  "cssColors({ text: { muted: '|' } })",
  "readable('red', '|')",
  "defineColors({ text: { muted: '|' } })",
])('%s offers names and functions', (code) => {
  expect(offered(code)).toEqual(expect.arrayContaining(['rebeccapurple', 'transparent', 'oklch(', 'color-mix(']));
  expect(offered(code).filter((name) => name.includes(' '))).toEqual([]);
});

test('completions replace what was typed, so the editor narrows them by it', () => {
  const entries = completions("color('okl|')");
  const matching = entries.filter(({ name, replacementSpan: span }) =>
    name.startsWith(source.slice(span!.start, span!.start + span!.length)),
  );
  expect(matching.map(({ name }) => name).sort()).toEqual(['oklab(', 'oklch(']);
});

test('a CssColor field offers names and keywords', () => {
  const names = offered("const props: { tint?: CssColor } = { tint: '|' }");
  expect(names).toEqual(expect.arrayContaining(['rebeccapurple', 'currentColor', 'inherit', 'CanvasText']));
});

test.each([
  ["cssColor('var(--|')", ['var(--primary)', 'var(--mixed)', 'rgb(var(--ink))']],
  ["cssColors({ text: { muted: 'var(--|' } })", ['var(--primary)', 'var(--mixed)', 'hsl(var(--ink))']],
  [
    "declare function paint<const Text extends string>(fill: import('truehue').ValidCssColor<Text>): void; paint('var(--|')",
    ['var(--primary)'],
  ],
  ["const props: { tint?: CssColor } = { tint: 'var(--|' }", ['var(--primary)', 'var(--mixed)']],
])('%s offers the declared variables', (code, variables) => {
  expect(offered(code).filter((name) => name.includes('--'))).toEqual([]);
  declarations = DECLARATIONS;
  onTestFinished(() => void (declarations = ''));
  expect(offered(code)).toEqual(expect.arrayContaining([...variables, 'rebeccapurple']));
  expect(offered(code)).not.toContain('var(--ink)');
});

test('own names are offered only by their own color()', () => {
  expect(offered("own.color('br|')")).toContain('brand-blue');
  expect(offered("color('br|')")).not.toContain('brand-blue');
});

test.each([
  ["col|or('#00ffaa')", 'color<"#00ffaa">(input: "#00ffaa"): Color'],
  ["const ac|cent = color('oklch(0.7 0.1 20)').lighten(0.1)", 'const accent: Color'],
  ["const he|x = color('red').toHex()", 'const hex: HexString'],
  ['const res|ult = tryColor(1)', 'const result: Result<Color>'],
  ["const br|and = cssColor('#3b82f6')", 'const brand: ColorString<"#3b82f6">'],
  ['ow|n', 'const own: ColorReaders<"brand-blue">'],
  ["defineColors({ brand: 'red' }).br|and", 'brand: Color'],
])('hovering %s shows a short, named type', (code, shown) => {
  const text = ts.displayPartsToString(hover(code).displayParts);
  expect(text).toContain(shown);
  expect(text.length).toBeLessThan(100);
});

test.each([
  ['color(|)', 'input: Hint<"a Color or a color literal, such as', '): Color'],
  ["contrast('red', |)", 'background: Expected<"a Color or a color literal, such as', '): number'],
  ['cssColor(|)', 'text: Expected<"a color literal, such as', '): CssColorString'],
])('signature help on %s says what to write, and what comes back', (code, parameter, result) => {
  const { items, argumentIndex } = service.getSignatureHelpItems(path, open(code), {})!;
  const shown = ts.displayPartsToString(items[0].parameters[argumentIndex].displayParts);
  expect(shown).toContain(parameter);
  expect(shown).not.toMatch(/can't|Refused/);
  expect(ts.displayPartsToString(items[0].suffixDisplayParts).replace('<string>', '')).toBe(result);
});

test.each(['oklch(', 'oklch(0.7 ', 'color-mix(in ', '#f'])('after %s, color() offers no name', (typed) => {
  expect(offered(`color('${typed}|')`).filter((name) => !name.endsWith('('))).toEqual([]);
});

test.each([
  ["color('red').darken(10)", true],
  ["color('red').alpha(50)", true],
  ["darken('red', 20, { relative: true })", true],
  ["darken('red', -1.5)", true],
  ["pageColor('red').saturate(10)", true],
  ["color('red').darken(1).lighten(-0.5).alpha(1e-7)", false],
  ["color('red').darken(Math.random()).darken(JSON.parse('1'))", false],
  ["color('red').darken()", false],
  ["darken('#ggg', 0.1)", false],
])('%s is struck through: %s', (code, isStruck) => {
  open(code);
  expect(service.getSuggestionDiagnostics(path).some(({ reportsDeprecated }) => reportsDeprecated)).toBe(isStruck);
});

test('hovering a function shows its manual', () => {
  expect(ts.displayPartsToString(hover("color('red').ligh|ten(0.1)").documentation)).toContain('OKLCH lightness');
});

test.each([
  ["color('#00ffzz')", "'#00ffzz'", "'z' is not a hex digit"],
  ["defineColors({ brand: 'red', text: { muted: 'gry' } })", 'muted', "'gry' is not a color name"],
  ["defineColors({ chart: ['red', '#0a'] })", "'#0a'", 'got 2'],
  ["createColor({ names: { ink: 'red', paper: 'whte' } })", 'paper', "'whte' is not a color name"],
  ["readable('#777', '#fff')", "'#fff'", 'the contrast ratio is below 4.5'],
])('%s is underlined at %s', (code, place, sentence) => {
  open(code);
  const errors = service.getSemanticDiagnostics(path);
  expect(errors.map(({ start, length }) => source.slice(start, start! + length!))).toEqual([place]);
  expect(ts.flattenDiagnosticMessageText(errors[0].messageText, '\n').split('\n')[0]).toContain(sentence);
});
