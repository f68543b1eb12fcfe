// Each library's way to do each job, in the order of `jobs`. `null` where it cannot do that job.
export const libraries = {
  async truehue() {
    const { color, contrast, tryColor } = await import('truehue');
    const clip = { gamut: 'clip' };
    return [
      (text) => color(text).toHex(),
      (text) => color(text).toHex(),
      (text) => color(text).toHex(),
      (text) => color(text).toHex(clip),
      (text) => color(text).toOklch(),
      (text) => color(text).lighten(0.1).toHex(),
      (text, other) => color(text).mix(other, 0.5).toHex(),
      (text, other) => contrast(text, other),
      (text) => color(text).toHex(),
      (text) => tryColor(text),
    ];
  },

  async colordx() {
    const { colordx, extend } = await import('@colordx/core');
    extend([(await import('@colordx/core/plugins/mix')).default, (await import('@colordx/core/plugins/a11y')).default]);
    const inOklch = { space: 'oklch' };
    return [
      (text) => colordx(text).toHex(),
      (text) => colordx(text).toHex(),
      (text) => colordx(text).toHex(),
      (text) => colordx(text).toHex(),
      (text) => colordx(text).toOklch(),
      (text) => colordx(text).lighten(0.1, inOklch).mapSrgb().toHex(),
      (text, other) => colordx(text).mixOklch(other, 0.5).mapSrgb().toHex(),
      (text, other) => colordx(text).contrast(other),
      (text) => colordx(text).mapSrgb().toHex(),
      null,
    ];
  },

  async culori() {
    const { formatHex, interpolate, oklch, toGamut, wcagContrast } = await import('culori');
    const map = toGamut('rgb', 'oklch');
    const lighten = (color) => ({ ...color, l: Math.min(1, color.l + 0.1) });
    return [
      (text) => formatHex(text),
      (text) => formatHex(text),
      (text) => formatHex(text),
      (text) => formatHex(text),
      (text) => oklch(text),
      (text) => formatHex(map(lighten(oklch(text)))),
      (text, other) => formatHex(map(interpolate([text, other], 'oklch')(0.5))),
      (text, other) => wcagContrast(text, other),
      (text) => formatHex(map(text)),
      null,
    ];
  },

  async colord() {
    const { colord, extend } = await import('colord');
    extend([(await import('colord/plugins/a11y')).default]);
    const toHex = (text) => colord(text).toHex();
    return [toHex, toHex, toHex, null, null, null, null, (text, other) => colord(text).contrast(other), null, null];
  },

  async 'use-color'() {
    const { clampToGamut, color, contrast, tryColor } = await import('use-color');
    const mappedHex = (value) => color(clampToGamut(value.toOklch())).toHex();
    return [
      (text) => color(text).toHex(),
      (text) => color(text).toHex(),
      (text) => color(text).toHex(),
      (text) => color(text).toHex(),
      (text) => color(text).toOklch(),
      (text) => mappedHex(color(text).lighten(0.1)),
      (text, other) => mappedHex(color(text).mix(other, 0.5)),
      (text, other) => contrast(color(text).toRgb(), color(other).toRgb()),
      (text) => mappedHex(color(text)),
      (text) => tryColor(text),
    ];
  },
};
