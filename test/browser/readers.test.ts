import { expect, test } from 'vitest';
import { REFUSALS } from '../../src/check/inspect/readers.js';
import { sharedPage } from '../support/browser.js';

const shared = sharedPage();

// None of them is black, or the color that the canvas starts with.
const COLORS = `red; RED; #f00; #ff0000; #ff000080; rgb(9 99 3); oklch(.5 .1 20); color(display-p3 1 0 0); LinkText;
  rgb(calc(90 + 2) 0 0); color-mix(in srgb, blue, red); rgb(from red r g b); var(--x); VAR(--x, red); rgb(var(--x));
  color-mix(in srgb, var(--x), red); env(x, red); currentColor; rgb(from currentColor r g b); light-dark(red, blue);
  contrast-color(navy); inherit; initial; unset; revert; revert-layer; none`.split(/;\s+/);

test.each(COLORS)('%s is refused where Chromium does not take it', async (text) => {
  const taken = await shared.page.evaluate((color) => {
    document.body.innerHTML = `<canvas style="color: lime; --x: red"></canvas><input type="color" value="${color}">`;
    const context = document.querySelector('canvas')!.getContext('2d')!;
    const styles = (['fillStyle', 'strokeStyle', 'shadowColor'] as const).map((name) => {
      context[name] = '#123456';
      context[name] = color;
      return context[name] !== '#123456';
    });
    const gradient = context.createLinearGradient(0, 0, 9, 9);
    try {
      gradient.addColorStop(0, color);
    } catch {
      gradient.addColorStop(0, 'black');
    }
    Object.assign(context, { fillStyle: gradient, shadowColor: 'transparent' }).fillRect(0, 0, 9, 9);
    const painted = context.getImageData(4, 4, 1, 1).data.slice(0, 3);
    return { styles, gradient: painted.some(Boolean), input: document.querySelector('input')!.value !== '#000000' };
  }, text);
  expect(taken).toEqual({
    styles: Array(3).fill(!REFUSALS.canvas(text)),
    gradient: !REFUSALS.gradient(text),
    input: REFUSALS.input(text)?.outcome.endsWith('older browser') ?? true,
  });
});

test.each(['teal;', 'teal !important'])('a style property ignores %s', async (text) => {
  const left = await shared.page.evaluate((value) => {
    const { style } = document.createElement('p');
    style.color = value;
    style.setProperty('background', value);
    style.setProperty('--ink', value);
    return style.cssText;
  }, text);
  expect(left).toBe('');
});

test('a # cuts off the image in a data: URL', async () => {
  const drawn = await shared.page.evaluate(() =>
    Promise.all(
      ['#06c', '%2306c'].map((fill) => {
        const src = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' fill='${fill}'></svg>#top`;
        return Object.assign(new Image(), { src })
          .decode()
          .then(
            () => true,
            () => false,
          );
      }),
    ),
  );
  expect(drawn).toEqual([false, true]);
});
