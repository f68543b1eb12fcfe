import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as truehue from '../../../src/index.js';
import { color, ColorParseError, parseColor, parseHex, type ParseMode, tryColor } from '../../../src/index.js';
import { anyText, mutated } from '../../support/generate.js';

function errorOf(input: unknown, mode?: ParseMode) {
  const result = tryColor(input, { mode });
  if (result.ok) throw new Error(`accepted as ${result.value}`);
  return result.error;
}

test.each([
  ['#00ffzz', 'INVALID_HEX', 5, "'z' is not a hex digit", undefined],
  ['#ff00O0', 'INVALID_HEX', 5, "'O' is not a hex digit", '#ff0000'],
  ['whit', 'INVALID_NAME', 0, "'whit' is not a color name", 'white'],
  ['oklch(70 0.15 180)', 'OUT_OF_RANGE', 6, 'lightness must be 0 to 1 or 0% to 100%, got 70', 'oklch(70% 0.15 180)'],
  ['lch(50 -1 0)', 'OUT_OF_RANGE', 7, 'chroma must be 0 or more, got -1', undefined],
  ['rgb(255,2)', 'INVALID_RGB', 9, 'blue is missing', undefined],
  ['hsl(1% 2% 3%)', 'INVALID_HSL', 4, "hue must be a number or an angle, got '1%'", undefined],
  ['oklch(0.7, 0.1, 20)', 'INVALID_OKLCH', 9, 'this color takes spaces, not commas', undefined],
  ['color(displayp3 1 0 0)', 'INVALID_COLOR', 6, "expected a color space, got 'displayp3'", 'color(display-p3 1 0 0)'],
  ['rgb(1 2 3', 'INVALID_RGB', 9, 'a closing bracket is missing', 'rgb(1 2 3)'],
  ['rgb(var(--x) / 1)', 'NEEDS_CONTEXT', 4, "'var()' needs a page to resolve", undefined],
  ['light-dark(red, blue)', 'NEEDS_CONTEXT', 0, "'light-dark()' needs a page to resolve", undefined],
  ['CanvasText', 'NEEDS_CONTEXT', 0, "'canvastext' needs a page to resolve", undefined],
])('%s is refused as %s', (input, code, offset, reason, suggestion) => {
  const error = errorOf(input, 'strict');
  expect(error).toBeInstanceOf(ColorParseError);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ code, offset, reason, suggestion, message: `Invalid color "${input}": ${reason}` });
  expect(() => parseColor(input, { mode: 'strict' })).toThrow(reason);
});

test('a thrown error has its suggestion, and prints no internals', () => {
  const throwers = [
    () => parseColor('whit'),
    () => truehue.createColor({ names: {} }).color('whit' as never),
    () => truehue.defineColors({ text: 'whit' } as never),
  ];
  for (const thrower of throwers) {
    expect(thrower).toThrow(expect.objectContaining({ suggestion: 'white' }));
    expect(thrower).toThrow(expect.toSatisfy((error: Error) => !Object.keys(error).includes('suggest')));
  }
});

test('the offset points into the text as it was pasted', () => {
  expect(errorOf('  "#ff00zz";').offset).toBe(8);
});

test.each([
  'x'.repeat(4097),
  `red${' '.repeat(4094)}`,
  '('.repeat(33),
  `rgb(${'calc('.repeat(32)}1${')'.repeat(32)} 0 0)`,
])('over the limits: %#', (input) => {
  for (const mode of ['strict', 'css', 'lenient'] as const)
    expect(errorOf(input, mode)).toMatchObject({ code: 'TOO_LONG', suggestion: undefined });
});

test('a message is short, and cannot act on a terminal', () => {
  const { message } = errorOf(`\u001b[2J\u009b\u202e${'x'.repeat(4000)}`);
  expect(message.length).toBeLessThan(200);
  expect(message).not.toMatch(/\p{C}/u);
});

test('tryColor never throws', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const hostile = {
    get r() {
      throw new Error('no');
    },
  };
  for (const input of [
    proxy,
    hostile,
    Symbol('red'),
    1n,
    () => 1,
    null,
    undefined,
    Object.create(null),
    { space: { toLinear: 1 } },
  ]) {
    expect(errorOf(input).code).toBe('INVALID_INPUT');
  }
  const inputs = fc.oneof(
    fc.anything({ withBigInt: true, withNullPrototype: true, withTypedArray: true }),
    fc.string({ unit: 'binary' }),
    mutated(anyText),
  );
  fc.assert(
    fc.property(inputs, (input) => {
      const result = tryColor(input);
      if (result.ok) expect(result.value.toCss()).not.toContain('NaN');
      else if (result.error.suggestion) expect(truehue.isColor(result.error.suggestion)).toBe(true);
    }),
    { numRuns: 3000 },
  );
});

describe('channels as data', () => {
  test('every shape is read', () => {
    expect(color({ r: 255, g: 0, b: 0 }).toHex8()).toBe('#ff0000ff');
    expect(color([255, 0, 0, 0.2]).toHex8()).toBe('#ff000033');
    expect(color({ h: -240, s: 1, l: 0.25 }).toHex()).toBe('#008000');
    expect(color({ l: 0.7, c: 0.1, h: 20, a: 0 }).toJSON()).toBe('oklch(0.7 0.1 20 / 0)');
    expect(tryColor({ r: 0, g: 0, b: 0, alpha: 0.2 })).toEqual(tryColor([0, 0, 0, 0.2]));
  });

  test.each([
    [{ r: 256, g: 0, b: 0 }, 'red must be a number from 0 to 255, got 256'],
    [{ h: 0, s: 50, l: 0.5 }, 'saturation must be a number from 0 to 1, got 50'],
    [{ l: 0.5, c: NaN, h: 0 }, 'chroma must be a finite number, got NaN'],
    [[0, 0, 0, 2], 'alpha must be a number from 0 to 1, got 2'],
    [[0, '0', 0], "green must be a finite number, got '0'"],
  ])('%j names its channel', (input, reason) => {
    expect(errorOf(input).reason).toBe(reason);
  });
});

describe('guards and assertions', () => {
  test.each([
    ['Hex', '#AbC', [' #abc', 'abc', '#abcde', '#\\61 bc', 'red']],
    ['Rgb', 'RGBA(300, 0, 0, 1)', ['rgb 1 2 3', 'rgb(1, 2 3)', '#fff', 'hsl(0 0% 0%)']],
    ['Hsl', ' hsl(1turn 0% 0%)', ['hsl(0, 50, 50)', 'red']],
    ['Oklch', 'oklch(70 0.1 20)', ['oklch(0.7, 0.1, 20)', 'oklab(0 0 0)']],
    ['Color', '/**/ red', ['red;', 'fff', 'currentcolor', 'hsv(0 0% 0%)']],
  ] as const)('is%s', (kind, good, bad) => {
    const assert: (input: unknown) => void = truehue[`assert${kind}`];
    expect(truehue[`is${kind}`](good)).toBe(true);
    expect(() => assert(good)).not.toThrow();
    for (const input of [...bad, null, 5, [0, 0, 0], color('red')]) {
      expect(truehue[`is${kind}`](input)).toBe(false);
      expect(() => assert(input)).toThrow(ColorParseError);
    }
  });

  test('parseHex says why', () => {
    expect(parseHex('#0f08').toHex8()).toBe('#00ff0088');
    expect(() => parseHex('0f0')).toThrow("starts with '#'");
    expect(() => parseHex('#12345')).toThrow('3, 4, 6 or 8 digits, got 5');
  });
});

test.each([
  'rgb(255,2)',
  'constructor',
  '__proto__',
  'hsl(100, 50%, 50%)abc',
  'rgb(1px 2 3)',
  `rgb(${'1'.repeat(4000)}x`,
])('refused in every mode: %#', (input) => {
  for (const mode of ['strict', 'css', 'lenient'] as const) expect(tryColor(input, { mode }).ok).toBe(false);
});
