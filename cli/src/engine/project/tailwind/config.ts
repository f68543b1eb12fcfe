// Lays a JS or TS config over a theme: https://v3.tailwindcss.com/docs/configuration
import { addTo } from '../../group.js';
import { type Callable, type Data, fieldOf, Table, Unknown, type WrittenAt } from './data.js';
import { colorsOfPlugin, isKnownPlugin } from './plugins.js';
import { sectionOf, type TailwindTheme } from './theme.js';

export interface ConfigContext {
  readonly palette: Table;
  versionOf(packageName: string): string | undefined;
}

const MAX_LEVELS = 8;

export function addPlugin(theme: TailwindTheme, plugin: Data, context: ConfigContext, level = 0): void {
  if (plugin instanceof Table) return addConfig(theme, plugin.get('config'), context, level + 1);
  if (!(plugin instanceof Unknown)) return;
  for (const name of colorsOfPlugin(plugin.cause, context.versionOf)) sectionOf(theme, 'colors').set(name, {});
  if (!isKnownPlugin(plugin.cause)) addTo(theme.gaps, 'colors', { cause: plugin.cause });
  if (!/^@tailwindcss\/|animate|^daisyui/.test(plugin.cause)) addTo(theme.gaps, 'screens', { cause: plugin.cause });
}

export function addNames(
  theme: TailwindTheme,
  section: string,
  data: Data,
  stem = '',
  spot?: WrittenAt,
  level = 0,
): void {
  const gap = data instanceof Table ? data.open : data instanceof Unknown ? data : undefined;
  if (gap) addTo(theme.gaps, section, { cause: gap.cause, stem });
  if (!(data instanceof Table) || (stem && section === 'screens')) {
    if (stem && data !== undefined)
      sectionOf(theme, section).set(stem, { value: (typeof data === 'string' && data) || undefined, spot });
    return;
  }
  for (const [key, value] of level < MAX_LEVELS ? data.values : []) {
    const name = [stem, key === 'DEFAULT' ? '' : key].filter(Boolean).join('-');
    addNames(theme, section, value, name, data.spots.get(key), level + 1);
  }
}

function addSections(theme: TailwindTheme, sections: Data, replaces: boolean, { palette }: ConfigContext): void {
  const gap = sections instanceof Table ? sections.open : sections instanceof Unknown ? sections : undefined;
  if (gap) addTo(theme.gaps, 'colors', { cause: gap.cause, stem: '' });
  if (!(sections instanceof Table)) return;
  // `theme('colors')` stands for what is in the section anyway.
  const lookUp: Callable = (path) => (path === 'colors' ? new Table() : new Unknown(`theme('${String(path)}')`));
  for (const [name, given] of sections.values) {
    if (name === 'extend') continue;
    const isComputed = typeof given === 'function';
    if (replaces) sectionOf(theme, name).clear();
    if (replaces && !isComputed) theme.replaced.add(name);
    addNames(
      theme,
      name,
      isComputed
        ? given(
            new Table([
              ['colors', palette],
              ['theme', lookUp],
            ]),
          )
        : given,
    );
  }
}

function configsIn(config: Data, level: number): Data[] {
  const data = typeof config === 'function' ? config() : config;
  if (data instanceof Unknown && isKnownPlugin(data.cause)) return [];
  const presets = data instanceof Table && level < MAX_LEVELS ? [data.get('presets') ?? []].flat() : [];
  return [...presets.flatMap((preset) => configsIn(preset, level + 1)), data];
}

export function addConfig(theme: TailwindTheme, config: Data, context: ConfigContext, level = 0): void {
  const configs = level < MAX_LEVELS ? configsIn(config, level) : [];
  // Every `extend` is kept, whichever config replaces the section.
  for (const each of configs) addSections(theme, fieldOf(each, 'theme'), !level, context);
  for (const each of configs.filter((data) => data instanceof Table)) {
    addSections(theme, fieldOf(each.values.get('theme'), 'extend'), false, context);
    for (const plugin of [each.values.get('plugins') ?? []].flat()) addPlugin(theme, plugin, context, level);
    const prefix = each.get('prefix');
    if (typeof prefix === 'string') theme.prefix = theme.major === 4 ? prefix.replace(/-$/, '') : prefix;
  }
}
