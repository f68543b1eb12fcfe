import { type Color, color } from 'truehue';
import { paintedClipped } from '../../src/core/contrast/painted.js';
import { toValue } from '../../src/core/parse/input.js';
import { element, styled } from './dom.js';

/** A small square of a color, on a checkerboard that shows through where it is translucent. */
export const chip = (fill: Color): HTMLElement =>
  styled(element('span', { className: 'chip' }), { '--paint': fill.toCss() });

/** A translucent color as a browser blends it with its backdrop, and that with white. */
export const paintedOver = (fill: Color, backdrop?: Color): Color =>
  fill.getAlpha() < 1 ? color(paintedClipped(toValue(fill), backdrop && toValue(backdrop))) : fill;

/** A patch of a color with lines of text on it. A translucent one lies on white. */
export function tile(fill: Color, ...lines: string[]): HTMLElement {
  const shown = paintedOver(fill);
  return styled(element('li', { title: fill.toCss() }, ...lines.map((line) => element('span', {}, line))), {
    background: shown.toCss(),
    color: shown.mostReadable().toHex(),
  });
}

export const strip = (heading: HTMLElement, tiles: readonly HTMLElement[]): HTMLElement =>
  element('div', {}, heading, element('ul', { className: 'strip' }, ...tiles));

/** Colors by name, or numbered from 1, each with its value. */
export function valueStrip(title: string, colors: Readonly<Record<string, Color>> | readonly Color[]): HTMLElement {
  const tiles = Object.entries(colors).map(([key, fill], at) =>
    tile(fill, Array.isArray(colors) ? `${at + 1}` : key, fill.toCss()),
  );
  return strip(element('h3', {}, title), tiles);
}
