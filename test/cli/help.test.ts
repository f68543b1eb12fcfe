import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HELP } from '../../cli/src/command/help.js';
import { RULE_NAMES } from '../../cli/src/engine/settings/read.js';
import { createProject } from '../support/project.js';

const manual = readFileSync('docs/command.md', 'utf8');

/** What a refusal offers in the place of a word that is like none. */
const choicesIn = ({ stderr }: { stderr: string }) => /Use one of: (.*)\./.exec(stderr)![1].split(', ');

test('the help and the manual name every flag, rule and setting', async () => {
  const { run } = createProject({ 'truehue.json': '{ "zzzzzz": 1 }' });
  const settings = choicesIn(await run('check')).filter((name) => name !== '$schema');
  const names = [...choicesIn(await run('--zzzzzz')), ...RULE_NAMES, ...settings];
  expect(names.filter((name) => !HELP.includes(name) || !manual.includes(`\`${name}`))).toEqual([]);
});

test("the manual's settings and baseline open", async () => {
  const [settings, baseline] = [...manual.matchAll(/^```json\n([^]*?)^```/gm)].map(([, code]) => code);
  const files = { 'truehue.json': settings, 'truehue-baseline.json': baseline };
  const project = createProject({ ...files, 'src/card.css': 'a { color: brand; fill: #ff00f }' });
  expect(await project.check()).toMatchObject({ code: 0, findings: [] });
});
