// The calls that are compared, under the release that brought them. Each is tried on that release and on the later ones.
import fc from 'fast-check';
// prettier-ignore
import {
  byte, channels, code, color, colors, cssSpace, flag, furtherSpace, hex, hue, list, liteValue, number, object, one, options,
  otherLibraries, path, script, share, source, type Source, space, stylesheet, text, textOfPage, tokenSource, tree, whole,
  withUnrelatedKeys, words,
} from './inputs.js';

export interface Call {
  /** The call with `_` for each generated part. */
  shape: string;
  samples: fc.Arbitrary<{ code: string; parts: string[] }>;
  count: number;
}

const call = (texts: TemplateStringsArray, ...holes: Source[]): Call => ({
  shape: texts.join('_'),
  samples: fc.tuple(...holes).map((parts) => ({ code: String.raw({ raw: texts }, ...parts), parts })),
  count: holes.length ? 100 : 1,
});
const times = (count: number, each: Call): Call => ({ ...each, count });

const mode = options({ mode: words('strict css lenient') });
const gamut = { gamut: words('map clip') };
const format = { ...gamut, precision: whole(0, 6) };
const mixing = { space, hue: words('shorter longer increasing decreasing') };
const readability = { level: words('AA AAA'), size: words('normal large') };
const byteOrder = words('rgb rgba argb');
const method = { method: words('76 94 cmc 2000 ok hyab') };
const harmonyKind = fc.oneof(words('complementary analogous triadic tetradic'), whole(2, 6), list(hue));
const key = fc.oneof(path, words('luminance alpha'), object({ deltaE: hex }), code('(each) => each.getHue()'));
const mapping = {
  domain: one([0, 2], [-1, 0.5, 1]),
  classes: whole(2, 5),
  easing: words('linear ease-in'),
  evenLightness: flag,
};
const random = object({ seed: whole(0, 999) }, { range: words('any bright pastel earth'), around: hex });
const matrix = source`filterMatrix(${options({ brightness: share, contrast: share, hueRotate: hue, sepia: share, invert: share, warmth: share, tint: object({ color }) })})`;
const pixels = source`new Uint8ClampedArray(${list(byte, 12, 12)})`;
const vision = words('protan deutan tritan achromatopsia');
const illuminant = words('A C D50 D65 F2');
const terminal = object({ support: words('truecolor 256 16 none') }, { background: hex, bold: flag });
const names = code("{ brand: '#0066ff', vivid: ['#0066ff', 'oklch(0.6 0.2 250)'] }");
const plugin = options({ names, fallbacks: flag });
const themeColor = object(
  { keys: list(hex, 1, 2), ratios: one([1.5, 3, 4.5], { line: 1.3, ink: 4.5 }) },
  { smooth: flag, space: cssSpace },
);
const theme = source`createTheme(${object({ background: hex, lightness: one(8, 97), colors: object({ blue: themeColor }) }, { contrast: number(1, 1.2), saturation: share, orBest: flag })})`;
const anyInput = fc.oneof(text, channels, withUnrelatedKeys);

// prettier-ignore
const UNARY = [
  'grayscale', 'complement', 'invert', 'invertLightness', 'getAlpha', 'getLightness', 'getChroma', 'getHue', 'isDark', 'isLight',
  'toRgb', 'toHsl', 'toOklch', 'toInt', 'toHex', 'toHex8', 'toHexShort', 'toName', 'toCss', 'toJSON', 'toString', 'inGamut',
  'toGamut', 'isInP3Gamut', 'clampToP3Gamut', 'luminance', 'toRgbString', 'toRgbaString', 'toRgbModern', 'toHslString',
  'toHslaString', 'toHslModern', 'toOklchString', 'toP3String',
];

/** Each method of `Color`, with the arguments after the color. */
function operations(other: Source): [names: string, rest: Source][] {
  const backdrop = { backdrop: other };
  return [
    [UNARY.join(' '), code('')],
    ['lighten darken saturate desaturate', source`${share}, ${options({ relative: flag })}`],
    ['alpha opacify transparentize', share],
    ['rotate', number(-720, 720)],
    ['mix', source`${other}, ${share}, ${options(mixing)}`],
    ['over equals', other],
    ['coords inGamut toGamut', space],
    ['get', path],
    ['set', source`${path}, ${one(0.5, '+0.1', '*0.5')}`],
    ['toInt', byteOrder],
    ['toRgb toHsl toHex toHex8 toHexShort clampToP3Gamut', options(gamut)],
    [
      'toRgbString toRgbaString toRgbModern toHslString toHslaString toHslModern toOklchString toP3String',
      options(format),
    ],
    ['toCss', options({ ...format, format: fc.oneof(cssSpace, one('hex')), legacy: flag })],
    ['contrast apcaContrast', source`${other}, ${options(backdrop)}`],
    ['isReadable readabilityLevel', source`${other}, ${options({ ...readability, ...backdrop })}`],
    ['mostReadable', list(other)],
    ['ensureContrast', source`${other}, ${one(3, 4.5, 7)}, ${options({ ...backdrop, orBest: flag })}`],
  ];
}

const forEachOperation = (other: Source, toCall: (name: Source, rest: Source) => Call) =>
  operations(other).map(([names, rest]) => {
    const each = toCall(code(...names.split(' ')), rest);
    return { ...each, shape: `${each.shape} for ${names}`, count: 40 * names.split(' ').length + 60 };
  });

const FIRST = [
  times(3000, call`tryColor(${text}, ${mode})`),
  times(500, call`getFormat(${text}, ${mode})`),
  times(500, call`parseColor(${text})`),
  times(1000, call`${code('isColor', 'isHex', 'isRgb', 'isHsl', 'isOklch')}(${text})`),
  times(500, call`${code('assertColor', 'assertHex', 'assertRgb', 'assertHsl', 'assertOklch')}(${text})`),
  times(1500, call`color(${withUnrelatedKeys})`),
  times(500, call`tryColor(${fc.oneof(channels, withUnrelatedKeys)})`),
  times(300, call`color(${otherLibraries})`),
  times(300, call`color(JSON.parse(JSON.stringify(color(${anyInput}))))`),
  times(300, call`${code('defineColors', 'tryColors')}(${tree})`),
  times(300, call`defineColors({ nested: ${withUnrelatedKeys} })`),
  call`createColor({ names: ${names} }).${code('color', 'tryColor')}(${fc.oneof(words('brand vivid Brand'), text)})`,
  call`${code('parseHex', 'lite.parseHex')}(${fc.oneof(hex, text)})`,
  call`${code('fromInt', 'lite.fromInt')}(${whole(0, 0xffffff)}, ${byteOrder})`,
  times(400, call`fromCoords(${space}, ${list(fc.oneof(share, share, one(null)), 3, 4)}, ${share})`),
  call`new Color(${liteValue})`,
  call`readable(${one('#111', 'navy')}, ${hex}, ${options(readability)})`,
  ...forEachOperation(color, (name, rest) => call`${name}(${color}, ${rest})`),
  ...forEachOperation(color, (name, rest) => call`color(${color}).${name}(${rest})`),
  ...forEachOperation(liteValue, (name, rest) => call`lite.${name}(${liteValue}, ${rest})`),

  // `map` passes an index and the list after each member.
  times(
    1200,
    call`${colors}.map(${code(...UNARY, 'color', 'tryColor', 'isColor', 'toShortestCss', 'describeColor', 'nearestName', 'nearestWebSafe', 'ramp', 'tonalPalette', 'toKelvin')})`,
  ),
  times(
    300,
    call`${list(hex)}.map(${code('parseColor', 'parseHex', 'getFormat', 'isHex', 'createColor({ names: {} }).tryColor')})`,
  ),
  times(600, call`${list(liteValue)}.map(lite.${code(...UNARY)})`),
  times(
    300,
    call`${list(colors)}.map(${code('scale', 'average', 'toSvg', 'findConfusions', 'tryColors', 'defineColors')})`,
  ),
  call`${list(share)}.map(scale(${colors}).at)`,

  times(400, call`scale(${colors}, ${options({ ...mixing, ...mapping, smooth: flag, closed: flag })})`),
  call`scale(${source`presets.${code('ember', 'lagoon', 'orchid', 'thaw', 'harvest', 'carousel')}`}).reverse().at(${number(-1, 2)})`,
  call`cosineScale(${object({ offset: list(share, 3, 3), amplitude: list(share, 3, 3), frequency: list(share, 3, 3), phase: list(share, 3, 3) })}, ${options(mapping)})`,
  call`average(${colors}, ${options({ space })})`,
  call`classBreaks(${list(number(1, 99), 6, 12)}, ${whole(2, 4)}, ${options({ method: words('equal quantile logarithmic jenks') })})`,
  call`summarize(${list(share)})`,
  call`statistics(${colors}, ${key})`,
  call`sortColors(${colors}, ${object({ by: key }, { order: words('ascending descending') })})`,
  call`filterColors(${colors}, ${object({ by: key }, { min: share, max: hue })})`,
  call`harmony(${color}, ${harmonyKind}, ${options({ space: words('oklch hsl') })})`,
  call`findHarmony(${color}, ${harmonyKind}, ${colors}, { tolerance: 90 })`,
  call`nearest(${color}, ${colors}, ${options(method)})`,
  times(600, call`${code('toShortestCss', 'describeColor', 'nearestName', 'nearestWebSafe', 'toKelvin')}(${color})`),
  call`ramp(${color}, ${options({ pin: flag })})`,
  call`variants(${color}, ${words('tints shades tones hue-shifted pastel earth')}, ${whole(2, 6)})`,
  call`[randomColor(${random}), ...randomColors(3, ${random})]`,
  call`toSvg(${fc.oneof(colors, object({ ink: color, sample: color, at: color }))}, ${options({ size: whole(10, 90), columns: whole(1, 4), labels: flag })})`,
  call`[namedColors(), webSafeColors()]`,

  times(
    400,
    call`blend(${color}, ${color}, ${words('normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity')})`,
  ),
  call`applyFilter(${color}, composeMatrices(${list(matrix, 1, 2)}))`,
  call`combine(${colors}, ${words('additive subtractive')})`,
  call`simulateVision(${color}, ${vision}, ${options({ severity: share })})`,
  call`findConfusions(${colors}, ${options({ visions: list(vision, 1, 2), threshold: whole(5, 40) })})`,

  times(300, call`deltaE(${color}, ${color}, ${options(method)})`),
  call`distance(${color}, ${color}, ${options({ space })})`,
  call`adapt(${color}, ${illuminant}, ${illuminant})`,
  call`[fromKelvin(${whole(1700, 20000)}), fromWavelength(${whole(400, 700)})]`,
  call`toNotation(${color}, ${words('hsv cmyk device-cmyk')}, ${options(format)})`,
  call`coords(${color}, defineSpace({ name: 'reversed', channels: [{ key: 'x' }, { key: 'y' }, { key: 'z' }], base: ${cssSpace}, toBase: (own) => [...own].reverse(), fromBase: (base) => [...base].reverse() }))`,
  call`${furtherSpace}.channels.map(({ key }) => key)`,

  call`convertPixels(${pixels}, 'srgb', ${space})`,
  call`applyMatrix(${pixels}, ${matrix})`,
  call`unpackPixels(packPixels(${pixels}, ${words('rgba argb')}), ${words('rgba argb')})`,
  call`readPixel(${pixels}, ${whole(0, 2)})`,
  call`((image) => (writePixel(image, 1, ${color}, ${options(gamut)}), image))(${pixels})`,
  call`sortPixels(${pixels}, ${fc.oneof(path, words('luminance alpha'))})`,

  call`style('text', { color: ${color}, ...${terminal} })`,
  call`gradient('two words', ${colors}, ${terminal})`,
  call`colorSupport({ stream: { isTTY: ${flag} }, env: ${options({ TERM: words('xterm xterm-256color dumb'), COLORTERM: one('truecolor'), FORCE_COLOR: words('0 1 3') })} })`,

  times(60, call`${theme}.${code('toPairs', 'toCss', 'toTailwind', 'toDesignTokens', 'toJSON')}()`),
  times(30, call`${theme}.with({ lightness: ${one(15, 90)} }).tokens`),
  times(30, call`tryTheme(JSON.stringify(${theme})).value.toPairs()`),
  call`tonalPalette(${color})`,
  call`egal(${share}, ${share}, ${hue}, ${options({ gamut: words('srgb p3 rec2020'), hues: list(hue) })})`,
  call`[toneContrast(${whole(0, 100)}, 50), contrastingTone(${whole(0, 100)}, 4.5, ${words('lighter darker')}, ${options({ orBest: flag })})]`,

  times(600, call`throughPostcss(${stylesheet}, ${plugin})`),
  times(300, call`throughLightning(${stylesheet}, ${plugin})`),
];

const SECOND = [
  times(1000, call`isCssColor(${textOfPage}, ${options({ mode: words('css strict') })})`),
  times(
    1000,
    call`resolveColor(${textOfPage}, ${options({ variables: one({ '--x': 'teal', '--a': '10 20 30' }), currentColor: color, scheme: words('light dark'), systemColors: one({ Canvas: 'white' }) })})`,
  ),
  times(300, call`cssColors({ one: cssColor(${textOfPage}), more: ${list(hex)} })`),
  call`${list(hex)}.map(${code('isCssColor', 'resolveColor', 'cssColor')})`,
  call`colorSchema['~standard'].validate(${anyInput}).value.toJSON()`,
  call`parseColor(${channels})`,
  call`lite.color(${hex})`,
  call`setLuminance(${color}, ${share})`,
  call`mostReadable(${color}, ${colors}, { formula: 'apca' })`,
  call`isReadable(${color}, ${color}, { formula: 'apca', ...${options(readability)} })`,
  call`blend(${color}, ${color}, 'plus-lighter')`,
  call`coords(${color}, ${code('ictcp', 'jzazbz')})`,
  call`deltaE(${color}, ${color}, { method: 'itp' })`,
  call`ramp(${color}, ${options({ curve: words('even natural'), pin: one(true, 300, 600) })})`,
  call`scale(${code('viridis', 'magma', 'inferno', 'plasma', 'cividis', 'okabeIto')}, { missing: ${hex} }).at(${fc.oneof(share, one(null))})`,
  call`scale(${list(color, 3, 3)}, ${options({ ...mapping, padding: number(0, 0.3), midpoints: list(number(0.1, 0.9), 2, 2) })})`,
  times(
    6,
    call`categorical(${whole(2, 5)}, ${options({ background: words('white black'), include: list(hex, 1, 1) })})`,
  ),
  times(400, call`readTokens(${tokenSource}, ${options({ scheme: words('light dark') })})`),
  call`auditContrast(${object({ card: color, cardForeground: color })}, undefined, ${options(readability)})`,
  times(300, call`throughEslint(${script})`),
];

const onPage = source`pageColor(${fc.oneof(hex, words('var(--brand) currentColor Canvas'), source`color(${hex})`)})`;
const pageChange = fc.oneof(
  source`${code('lighten', 'darken', 'saturate', 'desaturate')}(${share}, ${options({ relative: flag })})`,
  source`${code('alpha', 'opacify', 'transparentize')}(${share})`,
  source`${code('grayscale', 'complement', 'invert', 'invertLightness')}()`,
  source`rotate(${number(-720, 720)})`,
  source`mix(${fc.oneof(hex, onPage)}, ${share}, ${options({ ...mixing, space: cssSpace })})`,
);

const THIRD = [
  times(300, call`pageColor(${textOfPage}).${code('toCss', 'toString', 'toJSON')}()`),
  times(300, call`${onPage}.${pageChange}.toCss()`),
  times(600, call`${onPage}.${pageChange}.${pageChange}.toCss()`),
  call`[mostReadable(${color}), color(${color}).mostReadable(), lite.mostReadable(${liteValue})]`,
];

export const CALLS = { f81d6e4: FIRST, '0326c92': SECOND, '13e818a': THIRD };
