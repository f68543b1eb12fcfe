import { afterEach, expect, test, vi } from 'vitest';
import { createProgress } from '../../cli/src/command/progress.js';
import { REPORTERS } from '../../cli/src/command/reporters/index.js';
import { findingIn, outcomeOf } from '../support/outcome.js';

const PLAIN = { env: {} };
const typo = findingIn('  color: tael;', 'tael', { suggestion: 'teal' });

afterEach(() => vi.unstubAllEnvs());

function frameOf(code: string, marked: string, fields = {}) {
  const rows = REPORTERS.text(outcomeOf([findingIn(code, marked, fields)]), { ...PLAIN, columns: 45 }).split('\n');
  return rows.slice(2, 4).map((row) => row.slice(5));
}

test('text has the rule, the place, a frame, the repair and a last line', () => {
  const outcome = outcomeOf([typo], {
    colorCount: 1234,
    knownCount: 2,
    milliseconds: 2340,
    skipped: [
      { file: 'big.css', cause: 'too large' },
      { file: 'a.min.js', cause: 'minified' },
    ],
    unreadKinds: new Map([['.sass', 4]]),
  });
  expect(REPORTERS.text(outcome, PLAIN).split('\n')).toEqual([
    'error valid-color: no color',
    '   ╭─ a.css:7:10',
    ' 7 │ color: tael;',
    '   │        ^^^^',
    '   help: Did you mean teal?',
    '',
    'Skipped as too large: big.css',
    '1 error, 0 warnings. Checked 1,234 colors in 1 file in 2.3 s. The baseline hides 2 findings. Files skipped: 4 .sass, 1 minified, 1 too large.',
    '',
  ]);
});

test.each([
  ['\t\ta:\ttael', 3],
  ['漢字 tael', 5],
  ['e\u0301 tael', 2],
  ['👨‍👩‍👧🇳🇱❤️ tael', 7],
  ['\u001b[2J tael', 5],
])('the mark stands under its word in %j', (code, cells) => {
  expect(frameOf(code, 'tael')[1]).toBe(`${' '.repeat(cells)}^^^^`);
});

test('a long line and a long mark are cut to the terminal', () => {
  expect(frameOf(`${'a'.repeat(9000)}tael${'b'.repeat(9000)}`, 'tael')).toEqual([
    `…${'a'.repeat(17)}tael${'b'.repeat(17)}…`,
    `${' '.repeat(18)}^^^^`,
  ]);
  expect(frameOf('c'.repeat(9000), 'c'.repeat(9000))).toEqual([`${'c'.repeat(29)}…`, '^'.repeat(30)]);
  expect(frameOf('a: rgb(1,', 'rgb(', { endLine: 9, endColumn: 2 })).toEqual(['a: rgb(1,', '   ^^^^^^']);
});

test('swatches show only where the terminal has the colors', () => {
  const faint = findingIn('color: #777', '#777', { pair: { text: '#777', background: '#888' } });
  const printed = (env: Record<string, string>) => REPORTERS.text(outcomeOf([typo, faint]), { isTTY: true, env });
  expect(printed({ COLORTERM: 'truecolor' })).toContain('\u001b[48;2;0;128;128m  ');
  expect(printed({ FORCE_COLOR: '3' })).toContain('\u001b[48;2;136;136;136;38;2;119;119;119m Aa ');
  expect(printed({ TERM: 'xterm' })).not.toContain(' Aa ');
  expect(printed({ COLORTERM: 'truecolor', NO_COLOR: '1' })).not.toContain('\u001b');
});

const ODD = '::stop\n::error::x\r\u001b]0;t\u0007\u009b\u202e\u200f\u2028##[group]##vso[task]%0A,';
const odd = outcomeOf(
  [findingIn(`${ODD}tael`, 'tael', { file: ODD, reason: ODD, message: ODD, advice: ODD, suggestion: ODD })],
  { skipped: [{ file: ODD, cause: 'too deep' }] },
);

test.each(['text', 'json', 'github'] as const)('text from files stays text in %s', (format) => {
  const printed = REPORTERS[format](odd, PLAIN, '/');
  expect(printed).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}|\u2028|##(vso)?\[/u);
  expect(printed.match(/^\s*::/gm) ?? []).toHaveLength(format === 'github' ? 1 : 0);
});

test('JSON has the stated fields and no others, and loses no character', () => {
  const place = { line: 7, column: 10, endLine: 7, endColumn: 14 };
  expect(JSON.parse(REPORTERS.json(outcomeOf([typo]), PLAIN))).toEqual([
    { file: 'a.css', ...place, rule: 'valid-color', severity: 'error', message: 'no color', suggestion: 'teal' },
  ]);
  expect(JSON.parse(REPORTERS.json(odd, PLAIN))).toMatchObject([{ file: ODD, message: ODD }]);
  expect(REPORTERS.json(outcomeOf([]), PLAIN)).toBe('[]\n');
});

test("GitHub's annotations are escaped", () => {
  const findings = [
    { ...typo, file: 'a,b:c%\n.css', message: '5%: a,\r\nb' },
    { ...typo, severity: 'warning' as const, endLine: 8 },
  ];
  expect(REPORTERS.github(outcomeOf(findings), PLAIN, '/')).toBe(
    '::error file=a%2Cb%3Ac%25%0A.css,line=7,endLine=7,col=10,endColumn=14,title=truehue(valid-color)::5%25: a,%0D%0Ab\n' +
      '::warning file=a.css,line=7,endLine=8,title=truehue(valid-color)::no color\n',
  );
});

test.each([
  [true, [10, 900], []],
  [true, [10, 1000, 1050], ['\r\u001b[KChecking 2 of 3 files', '\r\u001b[K']],
  [false, [5000], []],
])('progress shows only on a terminal, in a long run: %s %j', (isTTY, times, expected) => {
  vi.stubEnv('TERM', 'xterm');
  const written: string[] = [];
  let clock = 0;
  const progress = createProgress({ isTTY, write: (text) => written.push(text) }, () => clock);
  for (const [index, time] of times.entries()) {
    clock = time;
    progress.update(index + 1, 3);
  }
  progress.clear();
  expect(written).toEqual(expected);
});
