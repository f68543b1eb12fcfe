import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, describe, expect, test } from 'vitest';
import { BROWSERS, playgroundIn } from '../support/playground.js';

const folder = mkdtempSync(`${tmpdir()}/truehue-`);
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, text: string) {
  writeFileSync(`${folder}/${name}`, text);
  return `${folder}/${name}`;
}

describe.each(BROWSERS)('in %s', (browser) => {
  const open = playgroundIn(browser);

  async function paste(text: string) {
    const opened = await open();
    await opened.page.getByLabel('Or paste tokens').fill(text);
    await opened.textOf('#token-summary').toContain('Pasted text');
    return opened;
  }

  test('a dropped file shows its swatches, faults and audit', async () => {
    const { page, textOf } = await open();
    expect(await page.locator('#share-remark').isVisible()).toBe(false);
    await page.evaluate(() => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(
        new File([':root { --card: white; --card-foreground: #999; --\\<b: #12345 }'], 'mine.css'),
      );
      document.body.dispatchEvent(Object.assign(new Event('drop', { bubbles: true }), { dataTransfer }));
    });
    await textOf('#token-summary').toBe('mine.css: 2 colors, 1 fault, 1 failing pair');
    await textOf('#token-result').toMatch(/--\\<b: .*got 5.*--card.*2\.84 fails; #767676 would pass/);
    expect(await page.locator('#share-remark').isVisible()).toBe(true);
  });

  test.each([
    [
      ':root{--card:#fff;--card-foreground:#222} .dark{--card:#12345;--card-foreground:whte}',
      '2 colors, 2 faults, in 2 themes',
    ],
    [
      ':root{--a:red;--b:#12} @media (prefers-color-scheme:dark){:root{--a:#34}} .acme{--a:#56}',
      '1 color, 3 faults, in 3 themes',
    ],
    [':root{--card:light-dark(white,#333);--card-foreground:#222}', '2 colors, 0 faults, 1 failing pair, in 2 themes'],
    ['{ "ink": { "type": "color", "value": { "light": "red", "dark": "#12345" } } }', '1 color, 1 fault, in 2 themes'],
    [':root, .light{--ink:red}', '1 color, 0 faults'],
  ])('every theme of %s is read', async (text, summary) => {
    await (await paste(text)).textOf('#token-summary').toBe(`Pasted text: ${summary}`);
  });

  const ROOT = ':root{--card:#fff;--card-foreground:#222}';

  test.each([
    '.dark{--card:#000;--card-foreground:zzzzzz}',
    '.dark{--card:#000 --card-foreground:#111}',
    '.dark{--card:222 84% 5}',
    ':root{--link-color:fff}',
    ':root{--camo:rgb (1, 2, 3)}',
    '@media (color-gamut:p3){:root{--card:#12345}}',
    '.dark .app{--card:whte}',
    '.promo{--promo-bg:#12345}',
    '.dark{--card:var(--nowhere)}',
  ])('the fault in %s is shown', async (rule) => {
    await (await paste(ROOT + rule)).textOf('#token-summary').toMatch(/, 1 fault\b/);
  });

  test.each([
    ['.light{--card:#fff} .dark{--card:#000}', '1 color, 0 faults, in 2 themes'],
    [`${ROOT} .chip{padding:0} .chip.loud{--card:#333}`, '2 colors, 0 faults'],
    [
      `${ROOT} :root{--text-weight:600;--font:"Tan";--ink-rgb:1, 2, 3} .dark{--card:inherit}`,
      '2 colors, 0 faults, in 2 themes',
    ],
    [':root{--ink:red;--link:var(--accent)} .dark{--accent:blue}', '3 colors, 0 faults, 1 in doubt, in 2 themes'],
  ])('%s has no fault', async (text, summary) => {
    await (await paste(text)).textOf('#token-summary').toBe(`Pasted text: ${summary}`);
  });

  test('colors that no theme shows are named', async () => {
    const { textOf } = await paste(`${ROOT} @media (prefers-contrast:more){:root{--card:#333}}`);
    await textOf('#token-result .remark').toMatch(
      /not for contrast: 1 value, in @media \(prefers-contrast:more\) :root/,
    );
  });

  test('a translucent card of a dark theme lies on a dark page', async () => {
    const { textOf } = await paste(':root{color-scheme:dark;--card:#ffffff10;--card-foreground:#000}');
    await textOf('#token-result').toMatch(/over a dark page: 1\.\d+ fails/);
  });

  test.each([
    ['#fff', '2 colors, 0 faults, in 2 themes'],
    ['#000', '2 colors, 0 faults, 1 failing pair, in 2 themes'],
  ])('the files of one theme are read together, with %s as its text', async (text, summary) => {
    const { page, textOf } = await open();
    await page.setInputFiles('#token-file', [
      save('page.light.json', '{ "card": "#fff" }'),
      save('page.dark.json', '{ "card": "#000" }'),
      save('text.dark.json', `{ "card-foreground": "${text}" }`),
      save('text.light.json', '{ "card-foreground": "#000" }'),
      save('all.resolver.json', '{ "resolutionOrder": [] }'),
    ]);
    await textOf('#token-summary').toBe(`5 files: ${summary}`);
  });

  test('a translucent card is drawn on the page that it was measured on', async () => {
    const { page } = await paste(':root{--background:#000;--card:#ffffff1a;--card-foreground:#fff}');
    const row = page.locator('.rows li', { hasText: '--card-foreground on --card, over --background' });
    expect(await row.locator('.pair').evaluate((pair) => getComputedStyle(pair).backgroundColor)).toBe(
      'rgb(26, 26, 26)',
    );
  });

  test('a channel beyond sRGB counts in full where a card is blended with its page', async () => {
    const { page } = await paste(':root{--background:#000;--card:color(srgb 1.2 0 0 / 0.5);--card-foreground:#fff}');
    const row = page.locator('.rows li', { hasText: '--card-foreground on --card' });
    expect(await row.locator('.pair').evaluate((pair) => getComputedStyle(pair).backgroundColor)).toBe(
      'rgb(153, 0, 0)',
    );
  });

  test('a mended file is read again, and a fault of a whole file names it', async () => {
    const { page, textOf } = await open();
    const paths = [save('good.css', ':root { --ink: red }'), save('bad.json', '{ "ink": ')];
    await page.setInputFiles('#token-file', paths);
    await textOf('#token-result .fault').toMatch(/^bad.json: the text is not JSON/);
    expect(await page.inputValue('#token-file')).toBe('');
    save('bad.json', '{ "ink": "navy" }');
    await page.setInputFiles('#token-file', paths);
    await textOf('#token-summary').toBe('good.css, bad.json: 2 colors, 0 faults');
  });

  // Only Chromium's own protocol can drop a folder.
  test.runIf(browser === 'Chromium')('a folder is read, and no file in it hides the faults of another', async () => {
    mkdirSync(`${folder}/tokens/themes`, { recursive: true });
    save('tokens/themes/dark.json', '{ "ink": { "$type": "color", "$value": "#12345" } }');
    save('tokens/themes/light.json', '{ "ink": { "$type": "color", "$value": "#123456" } }');
    save('tokens/notes.txt', 'No tokens');
    const { page, textOf } = await open();
    const session = await page.context().newCDPSession(page);
    const data = { items: [], files: [`${folder}/tokens`], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x: 20, y: 20, data });
    await textOf('#token-summary').toBe(
      'tokens/themes/dark.json, tokens/themes/light.json: 1 color, 1 fault, in 2 themes',
    );
  });
});
