import { describe } from 'vitest';
import { only, testMarks, testWording } from '../support/marks.js';

const RULES = only('suspicious-call');
const IMPORT =
  "import { color, alpha, darken, fromCoords, getAlpha, parseColor, toHex, tryColor, tryColors } from 'truehue'; ";
const testCalls = (samples: readonly string[]) =>
  testMarks(
    samples.map((code) => IMPORT + code),
    undefined,
    RULES,
  );

const LOST_ALPHA = 'toHex() leaves out the alpha of this color; toHex8() and toCss() keep it';

// prettier-ignore
describe('what a report on a call says', () => testWording([
  [IMPORT + 'use(alpha(a, 0.5).«toHex»())', LOST_ALPHA, 'toHex8'],
  [IMPORT + 'use(«toHex»(alpha(a, 0.5)))', LOST_ALPHA],
  [IMPORT + "use(alpha(a, 0.5)[«'toHex'»]())", LOST_ALPHA],
  [IMPORT + 'const print = { hex: toHex }; use(print.«hex»(alpha(a, 0.5)))', LOST_ALPHA],
  [IMPORT + 'use(alpha(a, 0.5).«toInt»())', "toInt() leaves out the alpha of this color; an order such as 'rgba' keeps it"],
  [IMPORT + 'use(darken(a, «100»))', 'darken() takes a fraction here, and 100 is 10000%; for 100%, write 1', '1'],
  [IMPORT + 'use(darken(a, «-1.1»))', 'darken() takes a fraction here, and -1.1 is -110%; for -1.1%, write -0.011', '-0.011'],
  [IMPORT + 'use(alpha(a, «128»))', 'alpha() takes a fraction here, and 128 is 12800%'],
  [IMPORT + 'const STEP = 5; use(darken(a, «STEP»))', 'darken() takes a fraction here, and 5 is 500%; for 5%, write 0.05'],
  [IMPORT + 'use(color(«{ r: 0.2, g: 0.4, b: 0.9 }»))', 'values up to 1 could be fractions or 0 to 255: use fromCoords'],
  [IMPORT + 'color(a)?.«invert»();', 'invert() changes nothing in place; use the color that it returns'],
  [IMPORT + 'use(b !== «darken»(a, 0.1))', '!== compares objects, not colors; use equals()'],
  [IMPORT + 'use(«tryColors»(a) ? b : c)', 'tryColors() gives an object for a bad color too; test its ok'],
], RULES));

// prettier-ignore
describe('which colors have an alpha to lose', () => testCalls([
  "use(«toHex»('#f008'), «toHex»('hsv(0 100% 100% / 0.5)'), toHex('red'), toHex('#f008z'), toHex(0), toHex(null), toHex())",
  'use(color(a).transparentize(b).«toHex»(), color(a).transparentize(0).toHex(), color(a).transparentize(-0.5).toHex())',
  "use(fromCoords('hsl', a, 0.5).«toHex»(), fromCoords('hsl', a, 1).toHex(), fromCoords('hsl', a).toHex(), fromCoords('hsl', a, null).toHex())",
  'use(alpha(a, 0.5).opacify(0.5).toHex(), alpha(a, 0.5).mix(b, 0.5).toHex(), alpha(a, 0.5).invertLightness().«toHex»())',
  "use(alpha(a, 0.5).«toInt»('rgb'), alpha(a, 0.5).toInt('rgba'), alpha(a, 0.5).toCss())",
  'const ink = alpha(a, 0.5), veil = alpha(a, 0.2); use(getAlpha(ink), getAlpha(), toHex(darken(ink, 0.1)), «toHex»(veil))',
  'const ink = darken(ink, 0.1); use(toHex(ink))',
]));

// prettier-ignore
describe('which amounts are percentages', () => testCalls([
  'use(color(a).desaturate(«2»), color(a).opacify(«2»), color(a).transparentize(«2»), color(a).setLuminance(«2»), color(a).lighten(«2»))',
  'use(color(a).saturate(4, options), color(a).saturate(«5», options), color(a).desaturate(«2», options), color(a).darken(«2», options))',
  "use(color(a).set('oklab.l', «50»), color(a).set('oklch.h', 50), color(a).set('lab.l', 50), color(a).set(channel, 50), color(a).ensureContrast('oklch.l', 7))",
  "use(darken(a), darken(a, -1), darken(a, '10'), darken(a, -b), darken(a, ~10), darken(a, 10 / 100))",
]));

// prettier-ignore
describe('which channels may be fractions', () => testCalls([
  'use(parseColor(«{ r: 0.2, g: 0.4, b: 0.9 }»), color(«[1, 0.5, 0]»), color(«[1, 0.5, 0, a]»), color(«{ r: 1, g: 0.5, b: 0, a }»))',
  "const HALF = 0.5, SKY = { r: 0, 'g': HALF, b: 1, a: 1 }; use(color(«SKY»), parseColor(«[HALF, 0, 0]», options))",
  'use(color({ r: 0, g: 0, b: 1 }), color([1, 1, 1]), color([0, 0, 0, 0.5]), color({ r: 0, g: 0, b: 0, a: 0.5 }), color([0.5, 0.5, 127.5]))',
  "use(color({ mode: 'rgb', r: 0.2, g: 0.4, b: 0.9 }), color({ mode, r: 0.2, g: 0.4, b: 0.9 }), color({ h: 0.5, s: 0.5, l: 0.5 }))",
  'use(color({ r: 0.2, g: 0.4, b }), color([0.2, 0.4, b]), color({ r: 0.2, g: 0.4, b: 0.9, ...a }), color([0.2, ...a]), color([0.2, 0.4]), color())',
  "use(fromCoords('srgb', [0.2, 0.4, 0.9]), tryColor([0.2, 0.4, 0.9]))",
  'const sky = { r: 0.2, g: 0.4, b: 0.9 }; sky.r *= 255; use(color(sky))',
]));

// prettier-ignore
describe('which results are misused', () => testCalls([
  'color(a).«mix»(b); color(a).«desaturate»(0.1); color(a).«setLuminance»(0.1); color(a).toHex(); tryColor(a); color(a).overlaps(b); color(a).reset()',
  "use(color(a) === b, color(a).toHex() === b, darken(a, 0.1) == null, darken(a, 0.1) + '', darken(a, 0.1) || b)",
  'if («tryColor»(a)) b(); while («tryColor»?.(a)) b(); use(on ? tryColor(a) : b, typeof tryColor(a), !color(a), darken(a, 0.1) ? b : c)',
]));

// prettier-ignore
describe('which calls go to truehue', () => testMarks([
  "import { 'darken' as down } from 'truehue'; use(down(a, «10»), down.call(a, 10), new down(a, 10))",
  "import { darken } from 'truehue/theme'; import { lighten } from 'my-truehue'; use(darken(a, 10), lighten(a, 10))",
  "import * as hue from 'truehue'; use(hue[darken](a, 10), hue.color(a)[darken](10), hue.toHex(a).darken(10), hue(a, 10), hue.parseHex(a).darken(«10»))",
  "const a = load('truehue'), b = import('truehue'), c = await load('truehue'), d = require(truehue), e = require(); use(a.darken(x, 10), b.darken(x, 10), c.darken(x, 10), d.darken(x, 10), e.darken(x, 10))",
], undefined, RULES));
