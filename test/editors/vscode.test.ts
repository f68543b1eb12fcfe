// `SCREENSHOTS=1 npm run test:editors` also takes the manual's pictures.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, Locator, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../support/chromium.js';
import { startCodeServer } from './code-server.js';
import { writeProject } from './project.js';

const STYLE = '<style>\n  a { color: #16a34a; }\n  b { color: var(--accent); }\n</style>\n';
const SHEET = 'a {\n  color: #16a34a;\n  fill: var(--accent);\n}\n';

// Each line holds one color. VS Code's own CSS support knows some of these notations, and not others.
const NOTATIONS = [
  '#16a34a',
  '#16a34a80',
  'teal',
  'rgb(22 163 74)',
  'rgba(22, 163, 74, 0.5)',
  'hsl(142 76% 36%)',
  'hsl(142 76 36)',
  'hsl(0.4turn 76% 36%)',
  'hwb(142 9% 36%)',
  'lab(59 -50 35)',
  'lab(59% -50 35)',
  'lch(59% 60 145)',
  'oklab(0.63 -0.15 0.09)',
  'oklch(0.63 0.17 149)',
  'oklch(63% 0.17 149deg / 0.5)',
  'color(display-p3 0.3 0.6 0.3)',
  'transparent',
  'RGB(22 163 74)',
  'rgb(none 163 74)',
  'hsl(var(--on-surface))',
  'hsl(var(--on-surface) / 0.5)',
  'var(--link)',
];

const { home, project } = writeProject({
  'notations.css': NOTATIONS.map((color) => `a { color: ${color}; }\n`).join(''),
  'sheet.scss': SHEET,
  'sheet.less': SHEET,
  'sheet.pcss': SHEET,
  'page.html': `${STYLE}<p style="color: #e11d48"></p>\n<p style="color: var(--link)"></p>\n<svg><path fill="#e11d48" /></svg>\n`,
  'app.vue': `${STYLE}<script setup>\nconst style = { color: '#ff00f' };\n</script>\n`,
  'app.svelte': `${STYLE}<p style="color: #ff00f"></p>\n`,
  'app.astro': `${STYLE}<p style="color: #ff00f"></p>\n`,
  'rename.css': ':root { --old: teal; }\n',
  'rename.jsx': `<b style={{ color: 'var(--old)' }} />;\n`,
});

let server: Awaited<ReturnType<typeof startCodeServer>>;
let browser: Browser;
let page: Page;

const soon = <Value>(read: () => Promise<Value>) => expect.poll(read, { timeout: 30_000, interval: 100 });
const editor = (): Locator => page.locator('.editor-instance .monaco-editor').first();
const plain = (text: string): string => text.replaceAll('\u00a0', ' ');
const textOf = async (locator: Locator): Promise<string> => plain((await locator.allInnerTexts()).join('\n'));

async function choose(query: string, row: string): Promise<void> {
  await page.keyboard.press('F1');
  await page.locator('.quick-input-box input').fill(query);
  await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: row }).waitFor();
  await page.keyboard.press('Enter');
  await page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
}

const command = (title: string): Promise<void> => choose(`>${title}`, title);

async function open(name: string, line = 1, column = 1): Promise<void> {
  await choose(`${name}:${line}:${column}`, name);
  await page.locator(`.editor-instance .monaco-editor.focused[data-uri$="/${name}"] .view-line`).first().waitFor();
}

/** The text as it is shown, with a ■ for each swatch. */
async function shown(): Promise<string[]> {
  const lines = await editor()
    .locator('.view-lines > .view-line')
    .evaluateAll((elements) =>
      (elements as HTMLElement[])
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) =>
          [...line.querySelectorAll(':scope > span > span')]
            .map((span) => (span.matches('.colorpicker-color-decoration') ? '■' : span.textContent))
            .join(''),
        ),
    );
  return lines.map((line) => plain(line).trim());
}

const swatches = async (): Promise<string[]> => (await shown()).filter((line) => line.includes('■'));
const errors = (): Promise<number> => editor().locator('.squiggly-error').count();

async function picture(name: string, height: number): Promise<void> {
  if (!process.env.SCREENSHOTS) return;
  await page.waitForTimeout(1000);
  const { x, y } = (await editor().boundingBox())!;
  await page.screenshot({ path: `docs/pictures/vscode-${name}.png`, clip: { x, y, width: 860, height } });
}

beforeAll(async () => {
  const [, settings] = /```json\n(.*?)```/s.exec(readFileSync('docs/editor.md', 'utf8'))!;
  [server, browser] = await Promise.all([startCodeServer(home, JSON.parse(settings)), launchBrowser()]);
  page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(`${server.address}/?folder=${project}`);
  await page.locator('.explorer-item', { hasText: 'card.css' }).waitFor({ timeout: 120_000 });
});

afterEach(async ({ task }) => {
  if (task.result?.state === 'fail') await page.screenshot({ path: `.scratch/screenshots/${task.name}.png` });
  await page.keyboard.press('Escape');
  for (const name of await page.locator('.tab.dirty .label-name').allInnerTexts()) {
    await open(name);
    await command('File: Revert File');
  }
  await soon(() => page.locator('.tab.dirty').count()).toBe(0);
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  rmSync(home, { recursive: true, maxRetries: 5 });
});

test('a finding is underlined, in a workspace that is not trusted', async () => {
  await open('card.css', 5, 1);
  await soon(errors).toBe(2);
  await page.keyboard.press('F8');
  await soon(() => textOf(page.locator('.marker-widget'))).toMatch(/--accent.*truehue.*defined-variable/s);
  expect(await textOf(page.locator('.statusbar'))).toContain('Restricted Mode');
  await picture('diagnostic', 230);
});

test('each notation has one swatch', async () => {
  await open('notations.css');
  await soon(swatches).toEqual(NOTATIONS.map((color) => `a { color: ■${color}; }`));
});

const IN_SHEET = ['color: ■#16a34a;', 'fill: ■var(--accent);'];
const IN_STYLE = ['a { color: ■#16a34a; }', 'b { color: ■var(--accent); }'];

test.each(
  Object.entries({
    'sheet.scss': IN_SHEET,
    'sheet.less': IN_SHEET,
    'sheet.pcss': IN_SHEET,
    'page.html': [
      ...IN_STYLE,
      '<p style="color: ■#e11d48"></p>',
      '<p style="color: ■var(--link)"></p>',
      '<svg><path fill="■#e11d48" /></svg>',
    ],
    'badge.jsx': [`<b style={{ color: '■var(--brand)', borderColor: '■#f59e0b' }} />`],
  }),
)('each color in %s has one swatch', async (name, lines) => {
  await open(name);
  await soon(swatches).toEqual(lines);
});

test.each(['app.vue', 'app.svelte', 'app.astro'])('%s is read with no extension for its language', async (name) => {
  await open(name);
  await soon(swatches).toEqual(IN_STYLE);
  await soon(errors).toBe(1);
});

test('an unsaved edit to the theme updates another file', async () => {
  await open('theme.css', 1, 8);
  await page.keyboard.insertText(' --acent: teal;');
  await open('card.css');
  await soon(errors).toBe(1);
  await soon(swatches).toContain('outline-color: ■var(--acent);');
});

test('hover shows the value in each theme', async () => {
  await open('card.css');
  await soon(swatches).toContain('background: ■var(--surface);');
  await editor().getByText('--surface', { exact: true }).hover();
  await soon(() => textOf(editor().locator('.monaco-hover:visible'))).toMatch(/#ffffff.*#0f172a.*Contrast/s);
  await picture('hover', 220);
  await page.mouse.move(0, 0);
});

test('the picker writes in the notation that was there', async () => {
  await open('badge.jsx');
  await soon(swatches).toHaveLength(1);
  await editor().locator('.colorpicker-color-decoration').last().click();
  await page.locator('.saturation-box').click({ position: { x: 120, y: 40 } });
  await soon(async () => (await swatches())[0]).toMatch(/borderColor: '■#(?!f59e0b)[\da-f]{6}'/);
});

test('completion offers the variables of another file in a script', async () => {
  await open('badge.jsx', 2, 27);
  await page.keyboard.press('Control+Space');
  await soon(() => textOf(page.locator('.suggest-widget .monaco-list-row'))).toContain('--accent');
  await picture('completion', 170);
  await page.locator('.suggest-widget .monaco-list-row', { hasText: '--accent' }).click();
  await soon(async () => (await shown())[1]).toContain('var(--accent)');
});

test('a quick fix repairs the text', async () => {
  await open('card.css', 4, 19);
  await soon(errors).toBe(2);
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget .monaco-list-row.focused', { hasText: 'var(--brand)' }).waitFor();
  await picture('quick-fix', 175);
  await page.keyboard.press('Enter');
  await soon(shown).toContain('border-color: ■var(--brand);');
});

test("saving makes the safe repairs, with the manual's setting", async () => {
  await open('card.css');
  await soon(errors).toBe(2);
  await page.keyboard.insertText(' ');
  await page.keyboard.press('Control+s');
  const saved = async (): Promise<string> => readFileSync(join(project, 'card.css'), 'utf8');
  await soon(saved).toContain('border-color: var(--brand);\n  outline-color: var(--acent);');
});

// VS Code's own CSS support also renames, but in one file only.
test('rename in a stylesheet reaches a script', async () => {
  await open('rename.css', 1, 12);
  await soon(swatches).toHaveLength(1);
  await page.keyboard.press('F2');
  await page.locator('.rename-box input:focus').fill('--new');
  await page.keyboard.press('Enter');
  await soon(async () => readFileSync(join(project, 'rename.jsx'), 'utf8')).toContain('var(--new)');
});
