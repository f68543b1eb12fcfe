// The runs of the command that a release records. Add one for each new command, flag, rule and setting.
import type { Files, Run } from '../test/release/command-record.js';
import { PROJECTS } from './freeze-projects.js';

export interface PlannedRun extends Run {
  project: keyof typeof PROJECTS;
  /** The name of an earlier run. What that found and this does not is recorded as silenced. */
  against?: string;
}

export const BASELINE = 'truehue-baseline.json';
export const DECLARATIONS = 'truehue-env.d.ts';
export const SETTINGS = 'truehue.json';

const JSON_CHECK = ['check', '--format', 'json'];

const plain = (project: PlannedRun['project'], line: string, files?: Files): PlannedRun => ({
  name: `truehue ${line} (${[project, ...Object.keys(files ?? {})].join(', ')})`,
  project,
  files,
  args: line.split(' '),
});

const checked = (name: string, project: PlannedRun['project'], more: Partial<PlannedRun> = {}): PlannedRun => ({
  name,
  project,
  args: JSON_CHECK,
  ...more,
});

const mapTexts = (files: Files, change: (text: string) => string): Files =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));

const USAGE: PlannedRun[] = [
  ...['--help', '-h', 'help', 'check --help', 'types --help', 'lsp --stdio --help', '--version', '-v'].map((line) =>
    plain('empty', line),
  ),
  ...['check', 'check --format text', 'check --format=json', 'check --format github'].flatMap((line) =>
    (['clean', 'warning', 'error'] as const).map((project) => plain(project, line)),
  ),
  plain('clean', 'check --max-warnings 0'),
  plain('warning', 'check --max-warnings 0'),
  plain('warning', 'check --max-warnings 1'),
  plain('error', 'check --max-warnings 9'),
  plain('error', 'check --update-baseline'),
  plain('variables', 'check --fix'),
  plain('variables', 'types'),
  plain('variables', 'types --out src/colors.d.ts'),
  plain('annotations', 'check --format github'),
];

// What is wrong here must be something that no later release gives a meaning.
const REFUSALS: PlannedRun[] = [
  ...[
    'no-such-command',
    'check --no-such-flag',
    'check --format no-such-format',
    'check --max-warnings many',
    'check no-such-path',
  ].map((line) => plain('clean', line)),
  plain('empty', 'check'),
  plain('clean', 'types', { [DECLARATIONS]: '// Written by a person.\n' }),
  ...['{', '{ "no-such-setting": 1 }', '{ "rules": { "no-such-rule": "off" } }', '{ "version": 999 }'].map((text) => ({
    ...plain('clean', 'check', { [SETTINGS]: text }),
    name: `the wrong settings ${text}`,
  })),
  ...['{', '{ "version": 999, "files": {} }'].map((text) => ({
    ...plain('error', 'check --update-baseline', { [BASELINE]: text }),
    name: `the wrong baseline ${text}`,
  })),
];

const RULES = [
  'valid-color',
  'readable',
  'usable-color',
  'suspicious-call',
  'defined-variable',
  'valid-variable',
  'defined-class',
];

const SETTINGS_TEXTS = [
  ...[
    { ignore: ['legacy/', '*.stories.css'] },
    { ignore: ['./legacy', '*.css', '!names.css'] },
    ...['error', 'warning', 'warn', 'off'].map((severity) => ({
      rules: Object.fromEntries(RULES.map((rule) => [rule, severity])),
    })),
    { names: { brand: '#0066ff' } },
    { names: [{ brand: ['#0066ff', 'oklch(0.6 0.2 250)'] }, 'accent'] },
    { variables: ['--outer', '--host-*'] },
    { allVariables: true },
    { attributes: ['glow'] },
    { functions: ['paint'] },
    { level: 'AAA' },
    { formula: 'apca' },
    { $schema: './schema.json', version: 1, level: 'AA', formula: 'wcag' },
  ].map((settings) => JSON.stringify(settings)),
  "{ /* JSON5 */ ignore: ['legacy/'], }",
];

const CHOICES: PlannedRun[] = [
  checked('no settings', 'settings'),
  ...SETTINGS_TEXTS.map((text) =>
    checked(`the settings ${text}`, 'settings', { files: { [SETTINGS]: text }, against: 'no settings' }),
  ),
  checked('.gitignore', 'settings', { files: { '.gitignore': 'legacy/\n' }, against: 'no settings' }),
  checked('named paths', 'settings', { args: [...JSON_CHECK, 'legacy', 'src/names.css'], against: 'no settings' }),
  checked('settings above the current folder', 'settings', {
    files: { [SETTINGS]: '{ "functions": ["paint"] }' },
    cwd: 'src',
  }),
  checked('comments that disable nothing', 'comments', {
    files: mapTexts(PROJECTS.comments, (text) => text.replaceAll('truehue-disable-next-line', 'a remark')),
  }),
  checked('disable comments', 'comments', { against: 'comments that disable nothing' }),
];

const EVERY_RULE = checked('every rule, in every language', 'mistakes');

function withBaseline(baseline: string): PlannedRun[] {
  const typos = PROJECTS.mistakes['styles/typos.css'];
  const moved = { 'styles/typos.css': `\n\n${typos.replaceAll(/^/gm, '\t')}em { color: #ff000o }\n` };
  return [
    checked('its baseline', 'mistakes', { files: { [BASELINE]: baseline }, against: EVERY_RULE.name }),
    checked('moved lines, and a typo once more', 'mistakes', { files: moved, cwd: 'styles' }),
    checked('its baseline, from a folder below, on moved lines', 'mistakes', {
      files: { ...moved, [BASELINE]: baseline },
      cwd: 'styles',
      against: 'moved lines, and a typo once more',
    }),
  ];
}

function withDeclarations(text: string): PlannedRun[] {
  const added = { 'src/added.css': ':root { --added: red }\n' };
  return [DECLARATIONS, 'src/colors.d.ts'].flatMap((path) => [
    checked(`its ${path}, out of date`, 'variables', { files: { [path]: text, ...added } }),
    checked(`its ${path}, up to date`, 'variables', { files: { [path]: text }, against: `its ${path}, out of date` }),
    plain('variables', 'types', { [path]: text }),
    plain('variables', 'types', { [path]: text, ...added }),
  ]);
}

/** All the runs, given the files that the release wrote for `mistakes` and for `variables`. */
export const runsWith = (baseline: string, declarations: string): PlannedRun[] => [
  ...USAGE,
  ...REFUSALS,
  ...CHOICES,
  EVERY_RULE,
  checked('a dead class', 'tailwind'),
  ...withBaseline(baseline),
  ...withDeclarations(declarations),
];
