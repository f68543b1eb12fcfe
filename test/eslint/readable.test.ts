import { expect, test } from 'vitest';
import { lint } from '../support/lint.js';

test.each([
  "<p style={{ color: '#999', background: 'white' }} />",
  "<Box sx={{ ...base, '&:hover': { bgcolor: '#fff', color: '#999' } }} />",
  "StyleSheet.create({ a: { color: '#999', backgroundColor: 'white' } })",
  'styled.p`a { color: #999; background-color: #fff; }`',
  '<p style="color: #999; background: white" />',
])('gives the ratio and a repair that passes: %s', (code) => {
  const [report, ...others] = lint(code);
  expect([report.message, report.marked, others]).toEqual([
    'the contrast is 2.84:1, and AA needs 4.5:1; #767676 would pass',
    '#999',
    [],
  ]);
  expect(lint(report.repaired!)).toEqual([]);
});

test.each([
  "<p style={{ color: '#999', background: '#fff8' }} />",
  "<p style={{ color: '#999', background: ground }} />",
  "<p style={{ color: '#999', background: 'white', ...rest }} />",
  "<p style={{ color: '#999', background: 'white', backgroundImage: 'url(a.png)' }} />",
  "<p style={{ color: 'transparent', background: 'white' }} />",
  "<p style={{ color: '#888', background: 'white', fontSize: 24 }} />",
  "<Box sx={{ '&:disabled': { color: '#999', background: 'white' } }} />",
  "const chart = { color: '#999', backgroundColor: 'white' }",
  'styled.p`color: #999; a { background: white }`',
  'styled.p`color: #999; background: white; ${mixin};`',
])('passes %s', (code) => {
  expect(lint(code)).toEqual([]);
});

test('takes a level and a formula', () => {
  const messageWith = (options: object) =>
    lint("<p style={{ color: 'black', background: '#777' }} />", 'a.tsx', { 'truehue/readable': ['warn', options] })[0]
      ?.message;
  expect([{}, { level: 'AAA' }, { formula: 'apca' }].map(messageWith)).toEqual([
    undefined,
    'the contrast is 4.68:1, and AAA needs 7:1; no text color passes on this background',
    expect.stringMatching(/^the contrast is Lc 3\d, and AA needs Lc 60; #\w+ would pass$/),
  ]);
});
