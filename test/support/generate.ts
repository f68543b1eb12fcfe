import fc from 'fast-check';
import type { Channel } from '../../src/grammar/channels.js';
import { COLOR_NAMES } from '../../src/grammar/names.js';
import { type Notation, NOTATIONS, PREDEFINED_SPACES } from '../../src/grammar/notations.js';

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

export const sample = (texts: fc.Arbitrary<string>, count: number, seed = 1) =>
  fc.sample(fc.noBias(texts), { numRuns: count, seed });
