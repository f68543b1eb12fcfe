// The results that a later commit corrected. Any other difference from a release is a break.
import type { Change } from './outcome.js';

interface Difference extends Change {
  code: string;
  /** The generated parts of the call, as source text. */
  parts: string[];
  /** Runs source text against the release. */
  evaluate: (code: string) => unknown;
}

interface Correction {
  /** The first release that gave the wrong result. By default, the first of all. */
  since?: string;
  /** The last release that gave it. */
  until: string;
  reason: string;
  calls: RegExp;
  /** Narrows it to the wrong results, so that the rest of these calls is still compared. */
  when?: (difference: Difference) => boolean;
}

/** Whether `part` is a list of colors, or of such lists, with one that looks gray. */
function hasGrayStop(evaluate: Difference['evaluate'], part: string) {
  const isGray = 'stop => tryColor(stop).value?.getChroma() < 0.05';
  return (
    /^(\[|presets)/.test(part) && Boolean(evaluate(`${part}.flatMap((each) => [each].concat(each)).some(${isGray})`))
  );
}

/** Whether the arguments in `part` hold a color outside sRGB, at any depth. */
function hasWideColor(evaluate: Difference['evaluate'], part: string) {
  const isWide = `function isWide(input) {
    const { ok, value } = tryColor(input);
    return ok ? !value.inGamut() : Object(input) === input && Object.values(input).some(isWide);
  }`;
  return /[({]/.test(part) && Boolean(evaluate(`(${isWide})([${part}])`));
}

export const CORRECTIONS: Correction[] = [
  {
    until: 'f81d6e4',
    reason: 'A missing channel stays missing in a relative color (CSS Color 5 §4.1).',
    calls: /from\s/i,
    when: ({ code, after }) => /none/i.test(code + after),
  },
  {
    until: 'f81d6e4',
    reason: 'color-mix() takes any number of colors.',
    calls: /^(isColor|getFormat)\(.*color-mix/i,
    when: ({ before }) => !before,
  },
  {
    until: 'f81d6e4',
    reason: "culori's and d3's objects are read in their own space, with their own alpha.",
    calls: /^color\(\{ (mode: "|r: [^}]*opacity)/,
  },
  {
    until: 'f81d6e4',
    reason: 'In CAM02, a missing colorfulness is gray.',
    calls: /^fromCoords\(cam02Jmh, .*null/,
  },
  {
    until: 'f81d6e4',
    reason: 'Among other colors, a missing alpha does not count as transparent.',
    calls: /^(?=.*\b(average|combine)\b).*[/,](\s|\\\w)*none(\s|\\\w)*\)/i,
  },
  {
    until: 'f81d6e4',
    reason: 'Browns and salmons are of the orange family.',
    calls: /describeColor/,
    when: ({ path, before, after }) => /family|overtone/.test(path) && [before, after].includes('orange'),
  },
  {
    until: 'f81d6e4',
    reason: 'A stop that looks gray does not steer the hue of a scale.',
    calls: /^(scale|gradient)\(|\.map\(scale/,
    when: ({ parts, evaluate }) => parts.some((part) => hasGrayStop(evaluate, part)),
  },
  {
    until: 'f81d6e4',
    reason: "A scale's gradient has the stops that it takes to match the scale.",
    calls: /\b(scale|cosineScale)\b/,
    when: ({ path }) => path.endsWith('.gradient'),
  },
  {
    until: 'f81d6e4',
    reason: 'Even lightness leaves a stop at the value of the domain that points to it.',
    calls: /^(scale|cosineScale)\(.*domain: \[-1,0.5,1\].*evenLightness: true/,
  },
  {
    until: 'f81d6e4',
    reason: 'A tone that cannot have the chroma lies on the edge of sRGB.',
    calls: /tonalPalette/,
    when: ({ after }) => String(after).startsWith('color(srgb-linear'),
  },
  {
    until: 'f81d6e4',
    reason: 'With few terminal colors, a colorful color keeps its hue.',
    calls: /^(style|gradient)\(.*support: "(16|256)"/,
  },
  {
    until: 'f81d6e4',
    reason: "The plugins find more mistakes: beside var(), in a function's name, and in a variable named as a color.",
    calls: /^through(Postcss|Lightning)/,
    when: ({ before, after }) => Array.isArray(before) && Array.isArray(after) && after.length > before.length,
  },
  {
    until: 'f81d6e4',
    reason: 'A report suggests the likelier repair.',
    calls: /^through(Postcss|Lightning)/,
    when: ({ path, after }) => path.startsWith('.value.reports.') && String(after).includes('Did you mean'),
  },
  {
    until: 'f81d6e4',
    reason: 'A color that is out of range gets a fallback, since a browser clamps and paints it.',
    calls: /^through(Postcss|Lightning).*fallbacks: true/,
    when: ({ code, path, evaluate }) => path === '.value.css' && Boolean(evaluate(`/must be/.test(${code}.reports)`)),
  },
  {
    since: '0326c92',
    until: '0326c92',
    reason: 'A `mode` that does not fit the channels beside it is ignored, as in the release before.',
    calls: /Object\.assign\(.*mode: /,
  },
  {
    since: '0326c92',
    until: '0326c92',
    reason: 'A source that yields no color is a fault.',
    calls: /^readTokens\(/,
    when: ({ path, after }) => path === '.value.faults' && JSON.stringify(after).includes('no color was read'),
  },
  {
    until: '0326c92',
    reason: 'Contrast outside sRGB is the worse of the mapped and the clipped color.',
    calls: /contrast|readab/i,
    when: ({ parts, evaluate }) => parts.some((part) => hasWideColor(evaluate, part)),
  },
  {
    until: '0326c92',
    reason: 'The plugins report what follows the last color that a property takes.',
    calls: /^through(Postcss|Lightning|Eslint)/,
    when: ({ after }) => Array.isArray(after) && / takes (one color|up to)/.test(JSON.stringify(after)),
  },
  {
    until: '0326c92',
    reason: 'The lint rule reads a string with escapes.',
    calls: /^throughEslint\(.*\\\\/,
    when: ({ before }) => Array.isArray(before) && before.length === 0,
  },
  {
    until: '13e818a',
    reason: "The repair of a pair with a translucent color leaves room for a browser's rounding.",
    calls: /(ensure|audit)Contrast\(/,
    when: ({ code, path, parts, evaluate }) => {
      const isTranslucent = `function isTranslucent(input) {
        const { ok, value } = tryColor(input);
        return ok ? value.getAlpha() < 1 : Object(input) === input && Object.values(input).some(isTranslucent);
      }`;
      const isRepair = !code.startsWith('audit') || path.endsWith('.repair');
      return isRepair && parts.some((part) => /[({'"[]/.test(part) && evaluate(`(${isTranslucent})([${part}])`));
    },
  },
  {
    until: 'f81d6e4',
    reason: 'Since color-mix() takes any number of colors, the error is that of a later mistake.',
    calls: /color-mix/i,
    when: ({ before }) => before === 'INVALID_MIX',
  },
  {
    since: '0326c92',
    until: '0326c92',
    reason: 'Since a key that names no fitting space is ignored, the error is that of a channel.',
    calls: /Object\.assign\(.*(colorSpace|spaceId): /,
    when: ({ before }) => before === 'INVALID_INPUT',
  },
  {
    until: '13e818a',
    reason: 'A color whose lightness oklch() would clamp is printed in XYZ.',
    calls: /./,
    when: ({ before, after }) => /oklch\([01] /.test(`${before}`) && `${after}`.includes('color(xyz-d65 '),
  },
  {
    until: '13e818a',
    reason: 'HCT coordinates with too much chroma keep their tone.',
    calls: /^scale\(.*space: hct/,
    when: ({ before }) => /oklch\(\S+ [1-9]/.test(`${before}`),
  },
  {
    until: '13e818a',
    reason: 'The plugins report a value that its property does not take.',
    calls: /^through(Postcss|Lightning|Eslint)/,
    when: ({ after }) => Array.isArray(after) && JSON.stringify(after).includes(' does not take '),
  },
  {
    until: '13e818a',
    reason: 'A report gains a suggestion.',
    calls: /^through(Postcss|Lightning|Eslint)/,
    when: ({ before, after }) => `${after}`.startsWith(`${before}. Did you mean `),
  },
];
