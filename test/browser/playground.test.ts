import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { tryTheme } from '../../src/theme/index.js';
import { BROWSERS, playgroundIn } from '../support/playground.js';

describe.each(BROWSERS)('in %s', (browser) => {
  const open = playgroundIn(browser);

  test.each([
    ['desktop', { viewport: { width: 1280, height: 800 } }, {}],
    [
      'dark-error',
      { viewport: { width: 1280, height: 800 }, colorScheme: 'dark' },
      { color: 'color-mix(in oklch, tael, gold)', contrast: '2' },
    ],
    ['phone', { viewport: { width: 320, height: 640 } }, { color: 'oklch(70 0.15 180)' }],
  ] as const)('%s: passes axe, and fits its width', async (name, options, fragment) => {
    const { page } = await open(fragment, options);
    if (browser === 'Chromium') await page.screenshot({ path: `.scratch/screenshots/${name}.png`, fullPage: true });
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth)).toBe(
      0,
    );
  });

  test('a fault is marked and mended, and a format copied, by keyboard', async () => {
    const { page, textOf } = await open();
    const tabTo = async (selector: string) => {
      for (
        let presses = 0;
        presses < 30 && !(await page.evaluate((wanted) => document.activeElement!.matches(wanted), selector));
        presses++
      )
        await page.keyboard.press('Tab');
    };
    await tabTo('[name=color]');
    await page.keyboard.type('#ff00O0');
    await textOf('#verdict mark').toBe('O');
    await textOf('#compiler .fault').toBe("Does not compile: 'O' is not a hex digit");
    await tabTo('#verdict button');
    await page.keyboard.press('Enter');
    await textOf('#gamut').toBe('Inside sRGB');
    await tabTo('[aria-label="Copy hsl"]');
    await page.keyboard.press('Enter');
    await textOf('#announcer').toBe('Copied to the clipboard');
    // Firefox asks the user before a page may read the clipboard.
    if (browser === 'Chromium')
      expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('hsl(0 100% 50%)');
  });

  test('one click repairs contrast, or says that nothing can', async () => {
    const { page, textOf } = await open({ text: '#777', background: '#888' });
    await textOf('#scores').toContain('Fails');
    await page.getByText('Repair to AAA').click();
    await textOf('#contrast-fault').toContain('cannot be met');
    await page.getByText('Repair to AA', { exact: true }).click();
    await textOf('#scores').toMatch(/4\.5\d:1.*Normal textAA/);
    expect(await page.locator('#visions figure').count()).toBe(4);
  });

  test('a link brings the theme back', async () => {
    const { page, textOf } = await open();
    await page.getByText('Add a color').click();
    await page.getByRole('group', { name: 'Color 4' }).getByLabel('Key colors').fill('rgb(0, 160, 90), gold');
    await page.getByLabel('Dark background').fill('20');
    await page.getByLabel('Export as').selectOption('tailwind');
    await textOf('#export').toContain('--color-colorD200');
    await page.waitForURL(/format=tailwind/);
    await (await open(page.url())).textOf('#export').toBe(await page.locator('#export').textContent());
  });

  test('a burst of slider input is rendered once, and leaves the history alone', async () => {
    const { page } = await open();
    const counts = await page.evaluate(async () => {
      let renders = 0;
      const entries = history.length;
      new MutationObserver((records) => (renders += records.length)).observe(document.getElementById('previews')!, {
        childList: true,
      });
      const slider = document.querySelector<HTMLInputElement>('[name=light]')!;
      for (let level = 60; level <= 100; level++)
        Object.assign(slider, { value: level }).dispatchEvent(new Event('input'));
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      return [renders, history.length - entries];
    });
    expect(counts).toEqual([1, 0]);
  });

  test('text from the URL stays text', async () => {
    const markup = '"><b id="injected">';
    const { page, textOf } = await open({
      color: markup,
      sample: markup,
      scales: JSON.stringify([[markup, 'red', '3']]),
    });
    await textOf('#sample text').toBe(markup);
    await textOf('#previews strong').toBe(markup);
    expect(await page.locator('#injected').count()).toBe(0);
    await (
      await open({ scales: '{', light: markup, format: markup })
    )
      .textOf('#theme-fault')
      .toContain('cannot be read');
  });

  test('a brand color gives ramps and chart colors', async () => {
    const { page, textOf } = await open({ brand: '#7c3aed', series: '5' });
    await expect.poll(() => page.locator('#palette-result li[title="#7c3aed"]').count()).toBe(3);
    // In Firefox, `fill` appends to a number field.
    const typeCount = async (count: string) => {
      await page.press('[name=series]', 'ControlOrMeta+a');
      await page.keyboard.type(count);
    };
    await typeCount('99');
    await textOf('#series-notes').toBe('The count must be a whole number from 1 to 16');
    await typeCount('16');
    await textOf('#palette-export').toContain('--chart-16:');
    await page.fill('[name=brand]', '#7c3aeg');
    await expect.poll(() => page.locator('#palette-result').isVisible()).toBe(false);
  });

  test.each(['color', 'text', 'background', 'brand', 'stops', 'ground'])(
    'the field %s warns, suggests and repairs',
    async (name) => {
      const { page, textOf } = await open({ [name]: 'oklch(70, 0.15, 180);' });
      const notes = `#${name}-notes`;
      await textOf(notes).toMatch(
        /lightness must be 0 to 1.*Did you mean oklch\(70% 0.15 180\).*converted to hex it is #ffffff/,
      );
      await page.locator(`${notes} button`).click();
      await textOf(notes).not.toContain('lightness');
      await page.fill(`[name=${name}]`, 'rebecapurple');
      await textOf(notes).toContain('is not a color name. Did you mean rebeccapurple');
    },
  );

  test('a clamped color gets no all-clear, and a conversion that differs says so', async () => {
    const clamped = 'oklch(70 0.15 180)';
    const { page, textOf } = await open({ color: clamped, text: clamped, background: '#555' });
    await textOf('#scores').toContain('Normal textIn doubt');
    await textOf('#formats div').toContain('#ffffffdiffers from the swatch');
    await page.locator('#text-notes button').click();
    await textOf('#scores').toContain('Normal textFails');
    await page.fill('[name=color]', '#7c3aed80');
    await textOf('#formats').not.toContain('differs');
  });

  test('ramps, chart colors and scales show their values, and have the exports of a theme', async () => {
    const { page, textOf } = await open({ brand: '#7c3aed', stops: 'black, white', space: 'srgb', steps: '3' });
    expect(await page.locator('#palettes li').first().innerText()).toMatch(/^50\s+#[\da-f]{6}$/);
    await textOf('#palette-export').toMatch(/--brand-\d+: #7c3aed;[^]*--chart-1: #7c3aed;/);
    await page.getByLabel('Export these colors as').selectOption('tailwind');
    await textOf('#palette-export').toMatch(/^@theme {\n {2}--color-brand-50: /);
    await textOf('#scale-export').toContain('--scale-2: #808080;');
    await page.getByLabel('Export this scale as').selectOption('gradient');
    await textOf('#scale-export').toMatch(/^linear-gradient\(/);
  });

  test("both themes' configs can be taken away", async () => {
    const { page, textOf } = await open({ format: 'config', dark: '20' });
    await textOf('#theme-result .remark').toContain('theme.with({ lightness: 20 })');
    await page.getByLabel('Export as').selectOption('darkConfig');
    await textOf('#export').toContain('"lightness": 20');
    expect(tryTheme(await page.locator('#export').textContent()).ok).toBe(true);
  });

  test('a new row gets a free name, and a fault is told by its label', async () => {
    const { page, textOf } = await open();
    const field = (row: number, label: string) => page.getByRole('group', { name: `Color ${row}` }).getByLabel(label);
    await page.getByText('Add a color').click();
    await page.getByLabel('Remove color 1').click();
    await page.getByText('Add a color').click();
    await textOf('#export').toMatch(/--colorD100[^]*--colorE100/);

    await field(1, 'Ratios').fill(Array.from({ length: 30 }, (_, at) => 1 + at / 10).join(' '));
    await textOf('#export').toContain('--blue3000');
    await field(1, 'Name').fill(' ');
    await field(2, 'Key colors').fill('red, gry');
    await field(3, 'Ratios').fill('0.5');
    await textOf('#theme-fault').toMatch(
      /^Color 1, Name: A color needs a name\nColor 2, Key colors: 'gry' is not a color name\nColor 3, Ratios: a ratio must be/,
    );
    await page.getByRole('group', { name: 'Color 2' }).locator('.notes button').click();
    expect(await field(2, 'Key colors').inputValue()).toMatch(/^red, gr[ae]y$/);
  });

  test('two rows that give one token name are told apart by their fields', async () => {
    const rows = [
      ['blue', 'blue', '1 2 3 4 5 6 7 8 9 10 11'],
      ['blue1', 'navy', '3'],
    ];
    const { textOf } = await open({ scales: JSON.stringify(rows) });
    await textOf('#theme-fault').toBe('Color 2, Name: Another color has a token named blue1100 too');
  });

  test('a translucent background outside sRGB is drawn as a browser blends it', async () => {
    const { page } = await open({ text: '#3a3a3a', background: 'color(display-p3 1 0 0 / 0.5)' });
    const painted = await page.locator('#sample .specimen').evaluate((each) => getComputedStyle(each).backgroundColor);
    expect(painted).toBe('rgb(255, 128, 128)');
  });

  test('a link with values out of range says so, and the page goes by its controls', async () => {
    const { page, textOf } = await open({ light: '300', contrast: 'much', format: 'pdf', dark: '8.0' });
    await textOf('[data-value=light]').toBe('100');
    await textOf('#export').toContain('--background: #ffffff;');
    expect(await page.locator('#link-notice p').allTextContents()).toEqual([
      'The link sets “Light background” to “300”, which it cannot be. It is now “100”.',
      'The link sets “Contrast” to “much”, which it cannot be. It is now “1”.',
      'The link sets “Export as” to “pdf”, which it cannot be. It is now “css”.',
    ]);
  });
});
