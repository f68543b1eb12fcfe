import { type Theme, type ThemeToken, tryTheme } from 'truehue/theme';
import { byId, element, ratioText, showOrExplain, styled } from './dom.js';
import { asJson, createExportPanel, type Formats, WRITTEN } from './export-panel.js';
import { state, watch } from './state.js';
import { strip, tile } from './swatches.js';
import { readThemeForm, type ThemeForm } from './theme-form.js';

const SLIDERS = ['light', 'dark', 'contrast', 'saturation'] as const;

function build({ ground, colors }: ThemeForm, lightness: string): Theme {
  const result = tryTheme({
    background: { keys: [ground], lightness: Number(lightness) },
    colors,
    contrast: Number(state.contrast),
    saturation: Number(state.saturation),
    orBest: true,
  });
  if (!result.ok) throw new Error(result.errors.map(({ error }) => error.message).join('\n'));
  return result.value;
}

const fallsShort = ({ target = 0, contrast }: ThemeToken): boolean => contrast < Math.abs(target);

const tokenTile = (token: ThemeToken): HTMLElement =>
  tile(token.color, token.name, token.color.toHex(), `${ratioText(token.contrast, 1)}${fallsShort(token) ? '*' : ''}`);

function preview(title: string, theme: Theme, { colors }: ThemeForm): HTMLElement {
  let start = 0;
  const strips = Object.entries(colors).map(([name, { ratios }]) => {
    const tokens = theme.tokens.slice(start, (start += ratios.length));
    const ink = tokens.find(({ contrast }) => contrast >= 4.5)?.color.toHex() ?? 'inherit';
    return strip(styled(element('strong', {}, name), { color: ink }), tokens.map(tokenTile));
  });
  const note = theme.tokens.some(fallsShort) ? element('p', {}, '* The best that this background allows.') : '';
  const paint = {
    background: theme.background.toHex(),
    color: theme.background.mostReadable().toHex(),
  };
  return styled(element('div', { className: 'preview' }, element('h3', {}, title), ...strips, note), paint);
}

/** Both themes, written together. */
function pairOf(light: Theme, dark: Theme) {
  return {
    light,
    dark,
    toCss: () => light.toCss({ dark }),
    toTailwind: () => light.toTailwind({ dark }),
    toDesignTokens: () => ({ light: light.toDesignTokens(), dark: dark.toDesignTokens() }),
  };
}

const configOf = (theme: Theme, other: 'light' | 'dark') => ({
  text: asJson(theme),
  remark: `A config holds one theme. For the ${other} one, export it too, or write theme.with({ lightness: ${state[other]} }).`,
});

const FORMATS: Formats<ReturnType<typeof pairOf>> = {
  ...WRITTEN,
  config: ['Config for tryTheme', ({ light }) => configOf(light, 'dark')],
  darkConfig: ["The dark theme's config", ({ dark }) => configOf(dark, 'light')],
};

export function startTheme(): void {
  const showExport = createExportPanel({ id: 'export', key: 'format', label: 'Export as', formats: FORMATS });
  watch([...SLIDERS, 'scales', 'ground', 'format'], () => {
    for (const key of SLIDERS) (document.querySelector(`[data-value=${key}]`) as HTMLElement).textContent = state[key];
    showOrExplain('theme', () => {
      const form = readThemeForm();
      const [light, dark] = [state.light, state.dark].map((lightness) => build(form, lightness));
      byId('previews').replaceChildren(preview('Light', light, form), preview('Dark', dark, form));
      showExport(pairOf(light, dark));
    });
  });
}
