// What the rules give to a host that asks for more than ESLint does, as the command does.
import type { TSESTree } from '@typescript-eslint/types';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import type { FoundValue, Inspection, Report, RuleName } from '../../src/check/inspect/inspection.js';
import { readNames } from '../../src/check/inspect/own-names.js';
import { inspectorsFor } from '../../src/check/script/inspectors.js';
import type { BindingTarget, Node } from '../../src/check/script/nodes.js';
import { createScript, type ComponentPart } from '../../src/check/script/script.js';

const RULES = new Set<RuleName>(['valid-color', 'readable', 'usable-color', 'suspicious-call']);
const linter = new Linter();

/** ESLint serves only as a parser here. */
function nodesOf(source: string): TSESTree.Node[] {
  const nodes: TSESTree.Node[] = [];
  const list = { create: () => ({ '*': (node: unknown) => void nodes.push(node as TSESTree.Node) }) };
  const config: Linter.Config = {
    files: ['*.tsx'],
    languageOptions: { parser: typescript.parser },
    plugins: { nodes: { rules: { list } } },
    rules: { 'nodes/list': 'error' },
  };
  expect(linter.verify(source, [config], 'a.tsx')).toEqual([]);
  return nodes;
}

function inspect(source: string, { rules = RULES, target }: { rules?: Set<RuleName>; target?: BindingTarget } = {}) {
  const reports: Report[] = [];
  const values: FoundValue[] = [];
  const parts: ComponentPart[] = [];
  const inspection: Inspection = {
    path: 'a.tsx',
    source,
    settings: { ...readNames(), attributes: [], functions: [] },
    rules,
    report: (report) => reports.push(report),
    noteValue: (value) => values.push(value),
  };
  const nodes = nodesOf(source);
  const [program, statement, expression] = nodes;
  if (target) {
    const parent: Node = { type: 'MarkupBinding', range: statement.range, parent: program, target };
    Object.assign(expression, { parent });
  }
  const script = {
    ...createScript(inspection, program as TSESTree.Program),
    nodes,
    guessesWidely: true,
    takeComponentPart: (part: ComponentPart) => void parts.push(part),
  };
  const inspectors = inspectorsFor(RULES);
  for (const node of nodes) inspectors.get(node.type)?.forEach((inspector) => inspector.inspect(node, script));
  return { reports, values, parts };
}

/** What is certain stands between « and », and what is only likely between ‹ and ›. */
function expectMarks(code: string, target?: BindingTarget) {
  const plain = code.replace(/[«»‹›]/g, '');
  const reported = inspect(plain, target && { target })
    .reports.sort((a, b) => b.start - a.start)
    .reduce((text, { start, end, isLikely }) => {
      const [open, close] = isLikely ? '‹›' : '«»';
      return text.slice(0, start) + open + text.slice(start, end) + close + text.slice(end);
    }, plain);
  expect(reported).toBe(code);
}

const testMarks = (samples: readonly string[]) => test.each(samples)('%s', (code) => expectMarks(code));

// prettier-ignore
describe('what is certain, and what is only likely', () => testMarks([
  "node.style.color = '«whte»'; use({ color: '‹whte›', fill: '«#12»', border: '1px solid «yelow»', outline: '«yelow» solid' })",
  "const tint = '«#12»', fill = '‹whte›', shadow = '0 0 2px «#12»', border = '1px solid «yelow»'; use('‹#a1b2c›')",
  "use(['red', '‹#12345›'], ['red', 'navy', '«#12345»'])",
  "use(['#111111', '‹e74c3c›'], ['#111111', '#222222', '«e74c3c»'])",
  `use('<path fill="‹whte›" stroke="«#12»" color="«rbg(0 0 0)»">')`,
  "ctx.fillStyle = '«none»'; ctx.fillStyle = '‹contrast-color(red)›'; <input type='color' value={on ? '‹red›' : '«var(--a)»'} />",
  "import { toCss, toHex8 } from 'truehue'; use('‹gray›' + '50', '«#f00»' + '50', ‹toCss(a)› + '50', «toHex8(a)» + '50')",
  "import { darken } from 'truehue'; use(darken(a, ‹10›))",
]));

// prettier-ignore
describe('a file with colors makes a doubtful string likely one', () => testMarks([
  "use('#12345', 'yelow', '#abc is an id', 'redo', 'a red')",
  "use('#abc', '‹#12345›', '‹yelow›', '#12', 'rde')",
  "use('#aabbcc', '‹yelow›')", "use('rgb(0 0 0)', '‹yelow›')", "use('hsla(0 0% 0%)', '‹yelow›')", "use('white', '‹yelow›')",
  "use('red', { name: 'yelow', lang: 'yelow', nickname: '‹yelow›', labels: '‹yelow›' }, { a: 'red', name: '‹yelow›' })",
  "const colors = { name: '‹whte›' }",
]));

// prettier-ignore
describe('CSS and scripts in any string', () => testMarks([
  "use('color: «#12»;', 'a { border-top-color:«#12»}', 'top:0;fill: «#12»;', 'top: 0; box-shadow: 0 0 «#12»;', 'color: soot;')",
  "use('color: «#12»', 'background:«#12»', `top: 0;\n  \tstroke: «#12»;`)",
  "use('the color: #12;', 'the color: #12', 'color: #12 it is', 'fill: #12')",
  `use('a.style.color = "‹whte›"; a.style.borderTop="1px solid «#12»" }', "a.style.fill =  '«#12»'", 'a.style.color = "soot"')`,
  `use('a.style.color = "#12" + rest', 'a.style.top = "whte"', 'a.color = "#12"'); const href = 'a.style.color = "#12"'`,
]));

test.each<[string, BindingTarget]>([
  ["on ? '«ink»' : 'red'", { property: 'color' }],
  ["('ink')", { property: 'content' }],
  ["({ color: '«ink»' })", { element: 'p', attribute: 'style' }],
  ["('«ink»')", { element: 'path', attribute: 'fill' }],
  ["on ? 'ink' : '«#12»'", { element: 'Icon', attribute: 'fill' }],
  ["('whte')", { element: 'input', attribute: 'value' }],
])('%s is judged as the value of %j', (code, target) => expectMarks(code, target));

test.each([
  ["use('#abcdef', 'word', '')", ['#abcdef: only']],
  [
    "<p style={{ backgroundColor: 'red', '--myInk': '#fff' }} />",
    ['red: only of background-color', '#fff: anything of --myInk'],
  ],
  ["use({ sx: { '--ink': 'red' } }, { '--paper': 'red' })", ['red: anything of --ink']],
  [
    "html`<path stopColor='red' --tint='red' --gap='0'>`",
    ['red: only of stop-color', 'red: hinted of --tint', '0: anything of --gap'],
  ],
  [
    "const tint = 'var(--a)', fill = 'var(--a, 1)', bg = 'rgb(var(--a))'",
    ['var(--a): hinted', 'var(--a, 1): hinted', 'rgb(var(--a)): anything'],
  ],
  [
    "use('var(--a)', 'var(--a, 1)', 'f(a)', 'a var(--a)', 'var(--a) a')",
    ['var(--a): anything', 'var(--a, 1): anything'],
  ],
  [`use('<path fill="red">', "data:image/svg+xml,<path fill='navy' />")`, ['red: only of fill']],
])('the values of %s are handed over with their places', (code, expected) => {
  const { values } = inspect(code);
  expect(values.map(({ text, place, property }) => `${text}: ${place}${property ? ` of ${property}` : ''}`)).toEqual(
    expected,
  );
});

test("an Angular component's template and styles are handed over unread", () => {
  const code = `Component({ template: '<path fill="ink">', styles: ['a { color: ink }'], selector: 'a', id: 'b' })`;
  expect(inspect(code)).toMatchObject({
    reports: [],
    parts: [
      { kind: 'template', text: '<path fill="ink">', start: code.indexOf('<path') },
      { kind: 'styles', text: 'a { color: ink }', start: code.indexOf('a { color') },
    ],
  });
});

test('a report on contrast has both colors, for a host that draws them', () => {
  expect(inspect('css`color: #999; background: white`').reports).toMatchObject([
    { pair: { text: '#999999', background: '#ffffff' } },
  ]);
});

test.each<RuleName>(['valid-color', 'readable', 'usable-color'])('no work is done for other rules than %s', (rule) => {
  const code =
    'css`fill: ink; stroke: var(--a)80; color: #999; background: white`; html`<input type="color" value="red">`';
  const { reports } = inspect(code, { rules: new Set([rule]) });
  expect(new Set(reports.map((report) => report.rule))).toEqual(new Set([rule]));
});
