// Records what this commit gives its users, in test/release/<commit>/. Run it on a release: `npm run freeze`.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { Color, parseColor, tryColor } from 'truehue';
import * as furtherSpaces from 'truehue/spaces';
import { type ThemeConfig, tryTheme } from 'truehue/theme';
import ts from 'typescript';
import { OPTIONS } from '../test/support/compiler.js';
import { entries } from '../test/support/entries.js';
import { anyText, sample } from '../test/support/generate.js';
import { recordCommand } from './freeze-command.js';

const git = (...args: string[]) => execFileSync('git', args, { encoding: 'utf8' }).trim();

const spaces = Object.values(furtherSpaces).filter((each) => typeof each === 'object');

function examples() {
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'));
  const sections = ['README.md', ...pages.map((name) => `docs/${name}`)].flatMap((page) => {
    const blocks = readFileSync(page, 'utf8').match(/^```(tsx?|js|css)\n[^]*?^```/gm);
    return blocks ? [`## ${page}`, ...blocks] : [];
  });
  return `${['# The examples of the released manual', ...sections].join('\n\n')}\n`;
}

async function exportsOfEntries() {
  const program = ts.createProgram(
    entries.map(({ file }) => `dist/${file}.d.ts`),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  return Promise.all(
    entries.map(async ({ specifier, file }) => {
      const values = Object.keys(await import(specifier));
      const source = program.getSourceFile(`dist/${file}.d.ts`);
      const module = source && checker.getSymbolAtLocation(source);
      if (!module) throw new Error(`dist/${file}.d.ts is missing: build first`);
      const names = checker.getExportsOfModule(module).map(({ name }) => name);
      return { entry: specifier, values, types: names.filter((name) => !values.includes(name)).sort() };
    }),
  );
}

function storedColors() {
  const parsed = sample(anyText, 250).flatMap((text) => {
    const result = tryColor(text);
    return result.ok ? [result.value] : [];
  });
  const mixed = spaces.map((space) => parseColor('#0066ffcc').mix('gold', 0.4, { space }));
  return [...new Set([...parsed, ...mixed].map((each) => each.toJSON()))].map((stored) => {
    const opened = parseColor(stored);
    return { stored, hex: opened.toHex8(), xyz: opened.coords('xyz').map((each) => Number(each.toPrecision(10))) };
  });
}

function storedThemes() {
  const ways = [...(['oklch', 'oklab', 'lab', 'lch', 'hsl', 'hwb', 'rgb', 'display-p3'] as const), ...spaces];
  const configs = ways.map((space, index): ThemeConfig => ({
    background: '#d4cfc7',
    lightness: index % 2 ? 12 : 96,
    colors: {
      teal: { keys: ['#7fe3d0', '#00695c'], space, smooth: index % 3 === 0, ratios: [1.5, 3, 4.5, 7] },
      rose: { keys: ['#fff1f2', '#be123c'], space, ratios: { line: 1.3, ink: 4.5 }, pin: true },
    },
  }));
  configs.push({
    background: '#666',
    colors: { violet: { keys: ['oklch(0.6 0.3 300)'], ratios: [-20, 30, 60, 100], pin: '#7c3aed' } },
    contrast: 1.2,
    saturation: 0.8,
    formula: 'apca',
    orBest: true,
  });
  return configs.map((config) => {
    const result = tryTheme(config);
    if (!result.ok) throw result.errors[0].error;
    return { stored: result.value, colors: result.value.toPairs() };
  });
}

const rowPerLine = (rows: unknown[]) => `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]\n`;

const folder = `test/release/${git('rev-parse', '--short=7', 'HEAD')}`;
if (existsSync(folder)) throw new Error(`${folder} exists, and a release is frozen only once`);
if (git('status', '--porcelain', 'src', 'types', 'cli', 'docs', 'README.md'))
  throw new Error('the source or the manual differs from the commit: commit it first');

const files = {
  'examples.md': examples(),
  'exports.json': rowPerLine(await exportsOfEntries()),
  'methods.json': `${JSON.stringify(Object.getOwnPropertyNames(Color.prototype))}\n`,
  'colors.json': rowPerLine(storedColors()),
  'themes.json': rowPerLine(storedThemes()),
  'command.json': await format(JSON.stringify(recordCommand()), { parser: 'json', printWidth: 200 }),
};
mkdirSync(folder);
for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text);
console.log(`Wrote ${folder}`);
