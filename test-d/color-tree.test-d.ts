import { expectAssignable, expectError, expectType } from 'tsd';
import { type Color, type ColorTree, createColor, defineColors, readable, tryColors, type ValidColor } from 'truehue';

declare const text: string;
declare const loaded: Record<string, string>;

const tokens = defineColors({
  brand: '#3b82f6',
  text: { muted: 'oklch(55% 0.02 260)' },
  chart: ['red', '#0af'],
  raw: [0, 0, 0],
});
expectType<Color>(tokens.text.muted);
expectType<readonly [Color, Color]>(tokens.chart);
expectType<Color>(tokens.raw);
expectError(tokens.missing);
expectError(defineColors({ brand: text }));
expectError(defineColors({ brand: 5 }));

interface Brand {
  ink: 'navy';
}
declare const brand: Brand;
expectType<Color>(defineColors(brand).ink);

const known = tryColors({ brand: text });
if (known.ok) expectType<Color>(known.value.brand);
const unknown = tryColors(JSON.parse(text));
if (unknown.ok) expectAssignable<ColorTree>(unknown.value);
else expectType<string>(unknown.errors[0].path);

const own = createColor({ names: [{ ink: '#111' }, loaded, { paper: ['#fff', 'oklch(1 0 0)'] }] });
expectType<Color>(own.color('color-mix(in oklch, ink, paper)'));
expectError(own.color('inc'));
expectError(own.color(text));
expectError(createColor({ names: { ink: '#11' } }));

export function paint<const Text extends string>(fill: ValidColor<Text, 'ink' | 'paper'>) {
  return own.color(fill);
}

expectType<{ readonly text: Color; readonly background: Color }>(readable('#767676', '#fff'));
expectError(readable('#777', '#fff'));
