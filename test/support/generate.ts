import fc from 'fast-check';
import type { Channel } from '../../src/core/grammar/channels.js';
import { HUE_METHODS } from '../../src/core/grammar/mixing.js';
import { COLOR_NAMES } from '../../src/core/grammar/names.js';
import { type Notation, NOTATIONS, PREDEFINED_SPACES } from '../../src/core/grammar/notations.js';

const one = fc.constantFrom;
const often = <Value>(usual: fc.Arbitrary<Value>, rare: fc.Arbitrary<Value>, weight = 6) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: rare, weight: 1 });
const join = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(''));

const space = often(one(' '), one('  ', '\t', '\n', '\r\n', '\f'));
const pad = often(one(''), space);
const cased = (word: string) => often(one(word), one(word.toUpperCase(), word[0].toUpperCase() + word.slice(1)), 9);

function number(full: number) {
  const size = often(
    fc.integer({ min: 0, max: 1000 }),
    fc.oneof(one(0, 1000, 1001, -1), fc.integer({ min: -300, max: 1500 })),
    12,
  );
  return fc.tuple(size, fc.nat(11)).map(([thousandths, style]) => {
    const value = Number(((thousandths * full) / 1000).toFixed(4));
    const spellings = [
      value.toExponential(),
      `${value}`.replace(/^0\./, '.'),
      value < 0 ? `${value}` : `+${value}`,
      value.toFixed(2),
      `${Math.round(value * 100)}E-2`,
    ];
    return spellings[style] ?? `${value}`;
  });
}

const angle = fc.oneof(
  join(number(360), cased('deg')),
  join(number(400), 'grad'),
  join(number(6), 'rad'),
  join(number(1), 'turn'),
);
const percent = join(number(100), '%');

function plainChannel({ unit, full }: Pick<Channel, 'unit' | 'full'>) {
  return often(fc.oneof(number(full), unit === '%' ? percent : angle), cased('none'), 15);
}

const alpha = plainChannel({ unit: '%', full: 1 });
const spellingOf = (row: Notation) => one(row.name, ...(row.aliases ?? [])).chain(cased);

function spaced(row: Notation, channel: (channel: Channel) => fc.Arbitrary<string>, opacity = alpha) {
  const [first, second, third] = row.channels.map(channel);
  return join(first, space, second, space, third, often(one(''), join(pad, '/', pad, opacity), 2), pad, ')');
}

function withCommas(row: Notation) {
  const comma = join(pad, ',', often(one(' '), pad));
  return fc.boolean().chain((percents) => {
    const [first, second, third] = row.channels.map((channel) =>
      often(
        channel.unit === 'deg'
          ? plainChannel(channel)
          : percents || row.commas === 'percent'
            ? percent
            : number(channel.full),
        plainChannel(channel),
        12,
      ),
    );
    return join(
      spellingOf(row),
      '(',
      pad,
      first,
      comma,
      second,
      comma,
      third,
      often(one(''), join(comma, alpha), 2),
      pad,
      ')',
    );
  });
}

const hex = one(3, 4, 6, 6, 8).chain((length) =>
  join('#', fc.string({ unit: one(...'0123456789abcdefABCDEF'), minLength: length, maxLength: length })),
);

export const plainColor = fc.oneof(
  hex,
  one(...Object.keys(COLOR_NAMES)).chain(cased),
  ...NOTATIONS.map((row) => join(spellingOf(row), '(', pad, spaced(row, plainChannel))),
  ...NOTATIONS.filter((row) => 'commas' in row).map(withCommas),
  one(...PREDEFINED_SPACES).chain((row) =>
    join(cased('color'), '(', pad, spellingOf(row), space, spaced(row, plainChannel)),
  ),
);

/** A calculation. Most have the unit of `operand`; some have units that do not fit. */
function calculation(operand: fc.Arbitrary<string>, depth = 2): fc.Arbitrary<string> {
  const part = depth > 1 ? often(operand, calculation(operand, depth - 1), 3) : operand;
  const factor = fc.oneof(
    one('2', '0.5', '.75', '1.25'),
    one(
      'pi',
      'E',
      'sin(30deg)',
      'cos(1)',
      'tan(0.1turn)',
      'pow(0.9, 2)',
      'sqrt(2)',
      'exp(-1)',
      'log(2)',
      'log(8, 4)',
      'sign(-3)',
      '(30deg / 40deg)',
      'progress(1, 0, 4)',
    ),
  );
  const stray = one(
    '1',
    '5%',
    '10deg',
    'asin(0.5)',
    'acos(0)',
    'atan(2)',
    'atan2(1, 2)',
    'nan',
    'sin(5%)',
    'pow(2deg, 2)',
  );

  return fc.oneof(
    join(cased('calc'), '(', pad, part, one(' + ', ' - '), often(part, stray, 9), pad, ')'),
    join('calc(', part, one(' * ', '*', ' / ', '/'), factor, ')'),
    join('calc((', part, ' + ', part, ') / 2)'),
    join(one('min', 'max', 'hypot'), '(', part, ', ', part, ')'),
    join('clamp(', often(part, one('none')), ', ', part, ',', often(part, one('none')), ')'),
    join('abs(', part, ')'),
    // A step that divides nothing evenly keeps rounding away from its edges, where 32-bit floats differ.
    part.chain((value) =>
      join(one('mod(', 'rem(', 'round(', 'round(up, ', 'round(down,', 'round(to-zero, '), `${value}, ${value} * 0.37)`),
    ),
  );
}

function computedChannel(channel: Pick<Channel, 'unit' | 'full'>) {
  return fc.oneof(
    plainChannel(channel),
    calculation(number(channel.full)),
    calculation(channel.unit === '%' ? percent : angle),
  );
}

export const calculatedColor = fc.oneof(
  ...NOTATIONS.map((row) => join(row.name, '(', spaced(row, computedChannel, computedChannel({ unit: '%', full: 1 })))),
);

const share = often(percent, calculation(percent, 1), 9);
const hueMethod = join(' ', one(...HUE_METHODS), ' hue');
const mixMethod = fc.oneof(
  join(one('in hsl', 'in hwb', 'in lch', 'IN oklch'), fc.oneof(one(''), hueMethod), ', '),
  join(
    'in ',
    one('lab', 'oklab', 'xyz', 'rgb', 'hsla', ...PREDEFINED_SPACES.map(({ name }) => name)),
    often(one(''), hueMethod, 20),
    ',',
  ),
  one(''),
);

/** Mixes, relative colors, `alpha()` and `contrast-color()` around the given colors. Chromium mixes two, not `anyCount`. */
export function compoundColor(inner: fc.Arbitrary<string>, anyCount = false) {
  const item = fc.oneof(inner, join(inner, ' ', share), join(share, ' ', inner));
  const keyword = (key: string, full: number) =>
    often(
      fc.oneof(one(key), calculation(fc.oneof(one(key), number(full)), 1)),
      fc.oneof(number(full), one('h', 'alpha', 'none')),
    );
  const channels = (row: Notation) => spaced(row, ({ key, full }) => keyword(key, full), keyword('alpha', 1));
  const relative = fc.oneof(
    one(...NOTATIONS).chain((row) => join(spellingOf(row), '(from ', inner, ' ', channels(row))),
    one(...PREDEFINED_SPACES).chain((row) => join('color(from ', inner, ' ', row.name, ' ', channels(row))),
  );
  const other = fc.oneof(
    join('alpha(from ', inner, ' / ', keyword('alpha', 1), ')'),
    join('contrast-color(', pad, inner, ')'),
  );
  return often(
    fc.oneof(
      join(
        'color-mix(',
        mixMethod,
        item,
        anyCount ? fc.oneof(one(''), join(', ', item), join(', ', item, ', ', item)) : join(', ', item),
        pad,
        ')',
      ),
      relative,
    ),
    other,
  );
}

export const browserText = fc.oneof(
  plainColor,
  calculatedColor,
  compoundColor(often(plainColor, compoundColor(plainColor))),
);

export const anyText = often(browserText, compoundColor(plainColor, true));

// prettier-ignore
const NOISE = [...' ,/()%.-+*#0159eEgx_\'"\\;\t\u00a0\u212a\u0130\u001b', '', '', '', '', '😀', '/**/', ', ', 'none', 'deg', 'px', '0x1f', 'e9', 'var(--x)', ' currentColor '];

/** The text with a character or two added, changed or removed. */
export function mutated(texts: fc.Arbitrary<string>) {
  const edit = fc.tuple(fc.nat(999), fc.nat(1), one(...NOISE));
  return fc.tuple(texts, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([text, edits]) =>
    edits.reduce((current, [place, removed, added]) => {
      const at = place % (current.length + 1);
      return current.slice(0, at) + added + current.slice(at + removed);
    }, text),
  );
}

export const sample = <Value>(texts: fc.Arbitrary<Value>, count: number, seed = 1) =>
  fc.sample(fc.noBias(texts), { numRuns: count, seed });

/**
 * A text in which runs of whole tokens have moved into variables: `text` resolves to the original with `variables`.
 * Some holes hold their run as a fallback instead.
 */
export function withHoles(texts: fc.Arbitrary<string>) {
  const cut = fc.tuple(fc.nat(99), fc.nat(6), fc.nat(4));
  return fc.tuple(texts, fc.array(cut, { minLength: 1, maxLength: 3 })).map(([original, cuts]) => {
    const variables: Record<string, string> = {};
    const text = cuts.reduce((current, [place, length, style], index) => {
      const tokens = current.match(/var\(--v\d[,)]|[^ \t\n\r\f(),/*]+\(?|[^]/g) ?? [];
      const start = place % tokens.length;
      const depthOf = (token: string) => +/\($|^var.*,$/.test(token) - +(token === ')');
      let [end, depth] = [start, 0];
      while (end < tokens.length && (depth > 0 || end - start < length) && depth + depthOf(tokens[end]) >= 0)
        depth += depthOf(tokens[end++]);
      const run = tokens.slice(start, end).join('');
      if (style) variables[`--v${index}`] = run;
      return `${tokens.slice(0, start).join('')} var(--v${index}${style ? '' : `, ${run}`}) ${tokens.slice(end).join('')}`;
    }, original);
    return { original, text: text.replace(/(?<=\(| ) | (?=[,)])/g, '').trim(), variables };
  });
}

const pageLeaf = often(
  one('currentColor', 'Canvas', 'var(--a)', 'var(--b, red)', 'env(x 1, blue)', 'var(--größe)', 'inherit', 'attr(x)'),
  fc.oneof(
    join(
      'rgb(calc(',
      one('100 * sign(1em - 1px)', '2vw / 1px', '1px * 2deg / 1cqw / 1deg', '1em', 'sibling-index() * 9'),
      ') 0 0)',
    ),
    plainColor,
  ),
  2,
);

/** Colors that depend on a page. */
export const pageText = fc.oneof(
  withHoles(anyText).map(({ text }) => text),
  compoundColor(pageLeaf, true),
  join('light-dark(', fc.oneof(pageLeaf, compoundColor(pageLeaf)), ', ', pageLeaf, ')'),
  pageLeaf,
);

/** The text as most people space and spell it, which is what the compiler's short cuts know. */
export const usual = (texts: fc.Arbitrary<string>) =>
  texts.map((text) =>
    text
      .toLowerCase()
      .replace(/\s*([/*])\s*/g, ' $1 ')
      .replace(/\s*,\s*/g, ', ')
      .replace(/\s+/g, ' ')
      .replace(/(?<=\() | (?=\))/g, ''),
  );
