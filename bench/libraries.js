// Each library's way to do each job of `jobs` that it can do.
const sameFor = (names, task) => Object.fromEntries(names.map((name) => [name, task]));
const TO_HEX = ['hex → hex', 'rgb() → hex', 'hsl() → hex', 'name → hex'];
const STOPS = ['#2166ac', '#b2182b'];

export const libraries = {
  async truehue() {
    const { color, contrast, isColor, tryColor } = await import('truehue');
    const { nearestName, scale } = await import('truehue/palette');
    const { deltaE } = await import('truehue/spaces');
    const [clip, inOklab, labScale] = [{ gamut: 'clip' }, { method: 'ok' }, scale(STOPS, { space: 'lab' })];
    return {
      ...sameFor([...TO_HEX, 'out-of-gamut oklch() → mapped hex'], (text) => color(text).toHex()),
      'oklch() → hex, clipped': (text) => color(text).toHex(clip),
      'hex → OKLCH object': (text) => color(text).toOklch(),
      'hex → lighten → mapped hex': (text) => color(text).lighten(0.1).toHex(),
      'mix two hex → mapped hex': (text, other) => color(text).mix(other, 0.5).toHex(),
      'contrast of two hex': (text, other) => contrast(text, other),
      'hex → rgb() string': (text) => color(text).toRgbString(),
      'hex → hsl() string': (text) => color(text).toHslString(),
      'hex → oklch() string': (text) => color(text).toOklchString(),
      'ΔE2000 of two hex': (text, other) => deltaE(text, other),
      'nearest name, in OKLab': (text) => nearestName(text, inOklab),
      'Lab scale → hex': (position) => labScale.at(position).toHex(),
      'hex → RGB object': (text) => color(text).toRgb(),
      'hex → HSL object': (text) => color(text).toHsl(),
      'hex → alpha → rgba() string': (text) => color(text).alpha(0.5).toRgbString(),
      'is a hex dark': (text) => color(text).isDark(),
      'is a string valid': (text) => isColor(text),
      'a failed tryColor': (text) => tryColor(text),
    };
  },

  async colordx() {
    const { colordx, extend } = await import('@colordx/core');
    const plugins = [
      await import('@colordx/core/plugins/mix'),
      await import('@colordx/core/plugins/a11y'),
      await import('@colordx/core/plugins/names'),
      await import('@colordx/core/plugins/lab'),
    ];
    extend(plugins.map((plugin) => plugin.default));
    const inOklch = { space: 'oklch' };
    return {
      ...sameFor([...TO_HEX, 'oklch() → hex, clipped'], (text) => colordx(text).toHex()),
      'hex → OKLCH object': (text) => colordx(text).toOklch(),
      'hex → lighten → mapped hex': (text) => colordx(text).lighten(0.1, inOklch).mapSrgb().toHex(),
      'mix two hex → mapped hex': (text, other) => colordx(text).mixOklch(other, 0.5).mapSrgb().toHex(),
      'contrast of two hex': (text, other) => colordx(text).contrast(other),
      'out-of-gamut oklch() → mapped hex': (text) => colordx(text).mapSrgb().toHex(),
      'hex → rgb() string': (text) => colordx(text).toRgbString(),
      'hex → hsl() string': (text) => colordx(text).toHslString(),
      'hex → oklch() string': (text) => colordx(text).toOklchString(),
      'ΔE2000 of two hex': (text, other) => colordx(text).delta(other),
      'hex → RGB object': (text) => colordx(text).toRgb(),
      'hex → HSL object': (text) => colordx(text).toHsl(),
      'hex → alpha → rgba() string': (text) => colordx(text).alpha(0.5).toRgbString(),
      'is a hex dark': (text) => colordx(text).isDark(),
      'is a string valid': (text) => colordx(text).isValid(),
    };
  },

  async culori() {
    const culori = await import('culori');
    const { colorsNamed, formatCss, formatHex, formatHsl, formatRgb, interpolate, oklch, wcagContrast } = culori;
    const map = culori.toGamut('rgb', 'oklch');
    const lighten = (color) => ({ ...color, l: Math.min(1, color.l + 0.1) });
    const nearest = culori.nearest(Object.keys(colorsNamed), culori.differenceEuclidean('oklab'), (name) =>
      culori.oklab(name),
    );
    const labScale = interpolate(STOPS, 'lab');
    return {
      ...sameFor([...TO_HEX, 'oklch() → hex, clipped'], (text) => formatHex(text)),
      'hex → OKLCH object': (text) => oklch(text),
      'hex → lighten → mapped hex': (text) => formatHex(map(lighten(oklch(text)))),
      'mix two hex → mapped hex': (text, other) => formatHex(map(interpolate([text, other], 'oklch')(0.5))),
      'contrast of two hex': (text, other) => wcagContrast(text, other),
      'out-of-gamut oklch() → mapped hex': (text) => formatHex(map(text)),
      'hex → rgb() string': (text) => formatRgb(text),
      'hex → hsl() string': (text) => formatHsl(text),
      'hex → oklch() string': (text) => formatCss(oklch(text)),
      'ΔE2000 of two hex': culori.differenceCiede2000(),
      'nearest name, in OKLab': (text) => nearest(culori.oklab(text)),
      'Lab scale → hex': (position) => formatHex(labScale(position)),
    };
  },

  // Its hsl() has whole numbers, which do not give the color back, so it does not do that job.
  async colord() {
    const { colord, extend } = await import('colord');
    extend([(await import('colord/plugins/a11y')).default, (await import('colord/plugins/names')).default]);
    return {
      ...sameFor(TO_HEX, (text) => colord(text).toHex()),
      'contrast of two hex': (text, other) => colord(text).contrast(other),
      'hex → rgb() string': (text) => colord(text).toRgbString(),
    };
  },

  async 'use-color'() {
    const { clampToGamut, color, contrast, tryColor } = await import('use-color');
    const mappedHex = (value) => color(clampToGamut(value.toOklch())).toHex();
    return {
      ...sameFor([...TO_HEX, 'oklch() → hex, clipped'], (text) => color(text).toHex()),
      'hex → OKLCH object': (text) => color(text).toOklch(),
      'hex → lighten → mapped hex': (text) => mappedHex(color(text).lighten(0.1)),
      'mix two hex → mapped hex': (text, other) => mappedHex(color(text).mix(other, 0.5)),
      'contrast of two hex': (text, other) => contrast(color(text).toRgb(), color(other).toRgb()),
      'out-of-gamut oklch() → mapped hex': (text) => mappedHex(color(text)),
      'a failed tryColor': (text) => tryColor(text),
    };
  },

  async d3() {
    const { interpolateLab } = await import('d3-interpolate');
    // It gives rgb() text, which is as far as d3 goes.
    const labScale = interpolateLab(...STOPS);
    return { 'Lab scale → hex': (position) => labScale(position) };
  },
};
