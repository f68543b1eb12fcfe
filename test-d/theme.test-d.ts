import { expectAssignable, expectError, expectType } from 'tsd';
import type { Color } from 'truehue';
import { hct } from 'truehue/spaces';
import { contrastingTone, createTheme, type Theme, tryTheme } from 'truehue/theme';

declare const ratios: number[];
declare const text: string;

const theme = createTheme({
  background: { keys: ['#cacaca'], lightness: 97 },
  colors: {
    blue: { keys: ['#5cdbff', '#0000ff'], ratios: [3, 4.5], space: hct, pin: true },
    red: { keys: ['#ff0000'], ratios: { danger: 4.5, dangerBorder: 3 } },
    gray: { keys: ['gray'], ratios: [-1.01, -1.02, -1.03, 2] },
  },
});
expectType<Color[]>([
  theme.background,
  theme.colors.blue,
  theme.colors.blue200,
  theme.colors.danger,
  theme.colors.gray75,
]);
expectError(theme.colors.blue300);
expectError(theme.colors.red);
expectError(theme.colors.gray33);

const dark = theme.with({ lightness: 8, contrast: 1.2, saturation: 0.8 });
expectType<Color>(dark.colors.danger);
expectType<string>(theme.toCss({ dark }));
expectAssignable<Theme>(dark);

const changed = theme.with({ colors: { red: null, blue: { keys: ['navy'] }, teal: { keys: ['teal'], ratios } } });
expectType<Color[]>([changed.colors.blue, changed.colors.blue200, changed.colors.teal700]);
expectError(changed.colors.danger);

expectError(createTheme({ background: 'whit', colors: {} }));
expectError(createTheme({ background: text, colors: {} }));
expectError(createTheme({ background: 'white', colors: { blue: { keys: ['#00f', 'blu'], ratios: [3] } } }));
expectError(theme.with({ colors: { blue: { pin: 'blu' } } }));

const loaded = tryTheme(text);
if (loaded.ok) expectType<Color>(loaded.value.colors.anything);

expectType<number | undefined>(contrastingTone(50, 3, 'darker'));
expectType<number>(contrastingTone(50, 3, 'darker', { orBest: true }));
