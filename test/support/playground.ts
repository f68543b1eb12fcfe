import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, type BrowserContextOptions, firefox } from 'playwright-core';
import { createServer, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './chromium.js';

const firefoxPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['firefox-esr', 'firefox'].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

const LAUNCHERS = {
  Chromium: launchBrowser,
  // This channel drives an unpatched Firefox, by WebDriver BiDi. From 1.65 on, Playwright sends a command that ESR 153 lacks.
  Firefox: () => firefox.launch({ channel: 'moz-firefox', executablePath: firefoxPath }),
};

/** Chromium, and Firefox if it is on PATH. */
export const BROWSERS = firefoxPath ? (['Chromium', 'Firefox'] as const) : (['Chromium'] as const);

/** Serves the playground for a suite, and gives the function that opens it. A test fails if the page throws. */
export function playgroundIn(name: keyof typeof LAUNCHERS) {
  let browser: Browser;
  let server: ViteDevServer;
  beforeAll(async () => {
    const address = { host: '127.0.0.1', port: 0 };
    server = await (
      await createServer({ root: 'playground', configFile: false, logLevel: 'silent', server: address })
    ).listen();
    browser = await LAUNCHERS[name]();
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  return async function open(fragment: Record<string, string> | string = {}, options: BrowserContextOptions = {}) {
    const permissions = name === 'Chromium' ? ['clipboard-read', 'clipboard-write'] : undefined;
    const page = await browser.newPage({ permissions, ...options });
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(
      typeof fragment === 'string' ? fragment : `${server.resolvedUrls!.local[0]}#${new URLSearchParams(fragment)}`,
    );
    await page.waitForSelector('#compiler p');
    return {
      page,
      textOf: (selector: string) =>
        expect.poll(() => page.locator(selector).first().textContent(), { timeout: 20_000 }),
    };
  };
}
