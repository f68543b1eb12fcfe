// examples/design-system, built against the packed package and shown in Chromium.
import { cpSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { contrast, parseColor } from '../../src/index.js';
import { createColorSet } from '../../src/theme/index.js';
import { sharedPage } from '../support/browser.js';
import { packedProject } from '../support/packed.js';

const shared = sharedPage();
const { folder, run } = packedProject(['@types/node']);
const built = (name: string) => readFileSync(`${folder}/dist/${name}`, 'utf8');
const hexOf = (tenant: string, scheme: string, name: string) =>
  JSON.parse(built(`${tenant}.tokens.json`))[scheme][name].$value.hex;

beforeAll(() => {
  cpSync('examples/design-system', folder, { recursive: true, filter: (path) => !/node_modules|dist/.test(path) });
  run(process.execPath, resolve('node_modules/typescript/bin/tsc'));
  run(process.execPath, 'dist/write-files.js');
});

/** The least contrast of the elements, each on the nearest background behind it. */
async function leastContrast(selector: string) {
  const pairs = await shared.page.$$eval(selector, (elements) =>
    elements.map((element) => [
      getComputedStyle(element).color,
      getComputedStyle(element.closest('button, article, section')!).backgroundColor,
    ]),
  );
  expect(pairs.length).toBeGreaterThan(0);
  return Math.min(...pairs.map(([text, background]) => contrast(parseColor(text), parseColor(background))));
}

test('its declarations are short, and name the tokens', () => {
  expect(built('index.d.ts').length).toBeLessThan(8000);
  expect(built('index.d.ts')).toContain('"buttonLabel"');
});

test('every text meets its target on what it is painted on, for each tenant in both schemes', async () => {
  await shared.page.goto(pathToFileURL(`${folder}/index.html`).href);
  expect(await leastContrast('p')).toBeGreaterThanOrEqual(12);
  expect(await leastContrast('small, a, button')).toBeGreaterThanOrEqual(4.5);
  expect(await leastContrast('i')).toBeGreaterThanOrEqual(3);
  for (const button of await shared.page.locator('button').all()) {
    await button.hover();
    expect(await leastContrast('button:hover')).toBeGreaterThanOrEqual(4.5);
  }
});

test.each([
  ['<p data-tenant="acme" class="dark" id="it">', 'acme', 'dark'],
  ['<div class="dark"><p data-tenant="acme" id="it">', 'acme', 'dark'],
  ['<div data-tenant="acme"><p class="dark" id="it">', 'acme', 'dark'],
  ['<div data-tenant="coral" class="dark"><p data-tenant="acme" id="it">', 'acme', 'dark'],
  ['<div data-tenant="coral"><p data-tenant="acme" class="dark" id="it">', 'acme', 'dark'],
  ['<div data-tenant="coral"><div data-tenant="acme"><p class="dark" id="it">', 'acme', 'dark'],
  ['<style>.dark { --link: red }</style><div data-tenant="acme"><p class="dark" id="it">', 'acme', 'dark'],
  ['<div data-tenant="coral" class="dark"></div><p data-tenant="acme" id="it">', 'acme', 'light'],
])('%s has the colors of %s in %s', async (html, tenant, scheme) => {
  await shared.page.setContent(`<style>${built('tenants.css')}</style>${html}`);
  const link = await shared.page.$eval('#it', (element) => getComputedStyle(element).getPropertyValue('--link'));
  expect(link).toBe(hexOf(tenant, scheme, 'link'));
});

test.each([':host', ':host(.a)', ':root, :host'])(
  'in a shadow root, a theme for %s follows .dark',
  async (selector) => {
    const css = createColorSet({ ink: 'black' }).toCss({
      selector,
      dark: createColorSet({ ink: 'white' }),
      scheme: 'selector',
    });
    const host = (classes: string, inner = '') =>
      `<div class="${classes}"><template shadowrootmode="open"><style>${css}</style><p class="${inner}"></template></div>`;
    await shared.page.setContent(
      `${host('a')}${host('a dark')}${host('a', 'dark')}<div class="dark">${host('a')}</div>`,
    );
    const inks = await shared.page.$$eval('p', (all) =>
      all.map((each) => getComputedStyle(each).getPropertyValue('--ink')),
    );
    expect(inks).toEqual(['#000000', '#ffffff', '#ffffff', '#ffffff']);
  },
);
