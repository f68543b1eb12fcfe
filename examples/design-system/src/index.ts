// Three tenants, each with a light and a dark theme, and the colors that they share.
import { type Color, defineColors } from 'truehue';
import { categorical, ramp } from 'truehue/palette';
import { createColorSet, createTheme } from 'truehue/theme';

const brands = defineColors({ acme: '#0066ff', birch: '#15803d', coral: 'oklch(0.68 0.17 30)' });

const base = createTheme({
  background: { keys: ['#64748b'], lightness: 99 },
  colors: {
    surface: { keys: ['#64748b'], ratios: { card: 1.1 } },
    text: { keys: ['#64748b'], ratios: { ink: 12, muted: 4.5 }, on: ['background', 'card'] },
  },
});

function createTenant(name: string, brand: Color) {
  const light = base.with({
    colors: {
      brand: { keys: [brand], ratios: { link: 4.5, button: 4.5, buttonHover: 6 }, on: ['background', 'card'] },
      label: { keys: [brand], ratios: { buttonLabel: 4.5 }, on: ['button', 'buttonHover'] },
    },
  });
  return { ...light, name, dark: light.with({ lightness: 7 }), shades: createColorSet({ brand: ramp(brand) }) };
}

export const tenants = Object.entries(brands).map(([name, brand]) => createTenant(name, brand));

// One set of chart colors serves both schemes, so a series keeps its color when the scheme changes.
export const charts = createColorSet({
  chart: categorical(6, { background: base.colors.card, darkBackground: tenants[0].dark.colors.card, minContrast: 3 }),
});
