import { expect, test } from 'vitest';
import { auditContrast } from '../../src/tokens/index.js';

const whites = (names: string[]) => Object.fromEntries(names.map((name) => [name, 'white' as const]));

/** The pairs among the names, as `text/background`. One more pair keeps the audit from being empty. */
const pairsAmong = (names: string) =>
  auditContrast(whites(['chip-fg', 'chip-bg', ...names.split(' ')]))
    .slice(1)
    .map(({ text, background }) => `${text}/${background}`)
    .join(' ');

test.each([
  ['button.fg button.default.fg button.bg', 'button.fg/button.bg button.default.fg/button.bg'],
  ['button.fg button.bg button.default.bg', 'button.fg/button.bg button.fg/button.default.bg'],
  ['tag.fg tag.default.fg tag.default.bg tag.bg', 'tag.fg/tag.bg tag.default.fg/tag.default.bg'],
  ['tagFg tag-fg tag-bg tagBg', 'tagFg/tagBg tag-fg/tag-bg'],
  ['button-fg buttonFg buttonBg button-bg', 'button-fg/button-bg buttonFg/buttonBg'],
  ['ui-on-brand uiOnBrand uiBrand ui-brand', 'ui-on-brand/ui-brand uiOnBrand/uiBrand'],
  ['on-brand ON_BRAND BRAND brand', 'on-brand/brand ON_BRAND/BRAND'],
  ['foreground background default default-foreground', 'foreground/background default-foreground/default'],
])('names with the same words are all judged: %s', (names, pairs) => {
  expect(pairsAmong(names)).toBe(pairs);
});

test('names with the same words are not multiplied', () => {
  const stems = Array.from({ length: 100 }, (_, at) => `tag${'-'.repeat(at + 1)}`);
  expect(auditContrast(whites(stems.flatMap((stem) => [`${stem}fg`, `${stem}bg`])))).toHaveLength(100);
});

test.each([
  ['on-surface-variant', 'surface-variant surface surface-dim surface-container-high', 'on-x', 'surface-tint'],
  ['inverse-on-surface', 'inverse-surface', 'on-x', 'surface'],
  ['onPrimaryFixedVariant', 'primaryFixed primaryFixedDim', 'on-x', 'primary'],
  ['text-color-status-on-danger-hover', 'color-status-danger-hover', 'on-x', 'text-color-status-danger-hover'],
  ['text-on-primary', 'primary', 'on-x', 'bg-primary'],
  ['fgColor-onEmphasis', 'bgColor-emphasis bgColor-done-emphasis', 'on-x', 'bgColor-done-muted'],
  ['brand-on-loud', 'brand-fill-loud', 'on-x', 'brand-border-loud'],
  ['color-text-normal', 'color-surface-default', 'page-text', 'color-surface-border'],
  ['inverse-primary', 'inverse-surface', 'x-inverse', 'surface'],
  ['primary-inverse', 'primary-background primary-hover-background', 'x-inverse', 'primary'],
  ['error.contrastText', 'error.main', 'x-text', 'error.light'],
  ['--bs-info-text-emphasis', '--bs-info-bg-subtle', 'x-text', '--bs-info-border-subtle'],
  ['text.secondary', 'background.default background.paper', 'page-text', 'divider'],
  ['text-color-regular', 'background-color-primary background-color-secondary', 'page-text', 'color-brand'],
  ['--bs-link-color', '--bs-body-bg', 'page-text', '--bs-border-color'],
  ['--bs-body-color', '--bs-body-bg', 'x-color', '--bs-body-bg-rgb'],
  ['--pico-color', '--pico-background-color', 'x-color', '--pico-card-background-color'],
  ['tag-color-hover', 'tag-bg-hover', 'x-color', 'tag-bg'],
  ['fgColor-default', 'bgColor-default bgColor-muted', 'x-foreground', 'bgColor-secondary'],
  ['fgColor-danger', 'bgColor-danger-muted', 'x-foreground', 'bgColor-danger'],
  ['button-outline-fgColor-rest', 'button-outline-bgColor-rest', 'x-foreground', 'button-outline-bgColor-disabled'],
  ['fg.inverted', 'bg.inverted', 'x-foreground', 'bg'],
  ['colorNeutralForeground1', 'colorNeutralBackground1', 'x-foreground', 'colorNeutralBackground3'],
  ['colorText', 'colorBgBase', 'x-text', 'colorBgMask'],
  ['fg.muted', 'canvas.default', 'page-text', 'border.default'],
  ['base-content', 'base-100 base-200 base-300', 'x-content', 'base-400'],
])('%s lies on %s (%s), not on %s', (text, backgrounds, naming, other) => {
  const found = auditContrast(whites([text, other, ...backgrounds.split(' ')]));
  expect(found.map((pair) => [pair.text, pair.background, pair.naming])).toEqual(
    backgrounds.split(' ').map((background) => [text, background, naming]),
  );
});

test.each([
  'text-color-on-brand text-color-brand',
  'icon-color-on-brand icon-color-brand color-brand',
  'text-content text',
  'link-foreground link',
  'tag-border-color tag-border-bg',
  'outline-color outline-bg',
  'shadow-fg shadow',
  'button-disabled-fg button-disabled-bg',
  'input-placeholder-color input-placeholder-bg',
  'progress-color progress-background-color',
  'toggle-on-bg toggle-off-bg toggle-bg',
  'color-inverse color-bg',
  'button-text-primary button-bg button-bg-primary',
])('there is no pair in %s', (names) => {
  expect(pairsAmong(names)).toBe('');
});

test.each([
  ['--primary-foreground', '--primary', '--primary-%'],
  ['on-primary', 'primary', 'primary-%'],
  ['text-on-accent', 'bg-accent', 'bg-accent-%'],
  ['primary-content', 'primary', 'primary-%'],
  ['button.text', 'button.bg', 'button.%.bg'],
  ['primary.contrastText', 'primary.main', 'primary.%'],
  ['tag-color', 'tag-bg', 'tag-bg-%'],
  ['primary-inverse', 'primary-background', 'primary-%-background'],
  ['text.primary', 'background.default', 'background.%'],
])('%s lies on the states of %s', (text, background, pattern) => {
  for (const state of ['hover', 'active', 'pressed', 'focus', 'selected', 'disabled']) {
    const inState = pattern.replace('%', state);
    const expected = state === 'disabled' ? [background] : [background, inState];
    expect(pairsAmong(`${text} ${background} ${inState}`)).toBe(expected.map((each) => `${text}/${each}`).join(' '));
  }
});

test.each(['tag-hover-fg', 'tag-fg-hover', 'tag-fg-hovered', 'on-tag-hover'])(
  'a state with the text %s has no other',
  (text) => {
    expect(pairsAmong(`tag-fg tag tag-hover tag-active ${text}`).split(' ').sort()).toEqual(
      ['tag-fg/tag', 'tag-fg/tag-active', `${text}/tag-hover`].sort(),
    );
  },
);

test('a state of another color than the background is left out', () => {
  expect(pairsAmong('tag-fg tag-bg tag tag-hover tag-border-hover')).toBe('tag-fg/tag-bg');
});

const ratioOver = (colors: Record<string, 'black' | 'white'>) =>
  auditContrast({ ink: 'white', veil: 'transparent', ...colors }, [['ink', 'veil']])[0].ratio;

test.each([
  '--bg',
  '--bg-color',
  'colorBgBase',
  'color-bg-canvas',
  'canvas.default',
  '--bg-body',
  '--color-bg-page',
  '--md-sys-color-surface',
  '--bs-body-bg',
  '--pico-background-color',
  '--mui-palette-background-default',
  '--bgColor-default',
  '--pf-t--global--background--color--primary--default',
])('%s is the backdrop', (name) => {
  expect(ratioOver({ '--th-bg': 'white', '--card-body-bg': 'white', [name]: 'black' })).toBe(21);
});

test.each([
  ['--bs-body-bg', '--bs-bg'],
  ['--background', '--theme-app-background'],
  ['--background', '--surface'],
])('%s is the backdrop rather than %s, in either order', (page, other) => {
  expect([ratioOver({ [page]: 'black', [other]: 'white' }), ratioOver({ [other]: 'white', [page]: 'black' })]).toEqual([
    21, 21,
  ]);
});

test("a first word that most of many names share is a vendor's", () => {
  const others = whites(Array.from({ length: 30 }, (_, at) => `--acme-gray-${at}`));
  expect([ratioOver({ ...others, '--acme-bg': 'black' }), ratioOver({ '--acme-bg': 'black' })]).toEqual([21, 1]);
});

test.each(['', 'theme.'])('a translucent color lies on the page of its own scheme: %sdark', (scope) => {
  const colors = {
    [`${scope}light.background`]: 'white',
    [`${scope}light.chip.bg`]: 'transparent',
    [`${scope}light.chip.text`]: 'black',
    [`${scope}dark.background`]: 'black',
    [`${scope}dark.chip.bg`]: 'transparent',
    [`${scope}dark.chip.text`]: 'white',
  } as const;
  expect(auditContrast(colors).map(({ ratio }) => ratio)).toEqual([21, 21]);
});

test('each scheme has its own page beside a common one, and a dark variant of a component is no scheme', () => {
  const pages = { background: 'gray', 'dark.background': 'black', 'light.background': 'white' } as const;
  const ratioOn = (veil: string) =>
    auditContrast({ ...pages, ink: 'black', [veil]: 'transparent' }, [['ink', veil]])[0].ratio.toFixed(1);
  expect(['light.chip.bg', 'dark.chip.bg', 'chip.dark.bg'].map(ratioOn)).toEqual(['21.0', '1.0', '5.3']);
});

test('a translucent page lies on white, not on itself', () => {
  expect(auditContrast({ background: '#00000080', foreground: 'white' })[0].ratio).toBeCloseTo(4, 1);
});
