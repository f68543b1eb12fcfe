// The themes of Tailwind in each package of a project.
import { basename, dirname } from 'node:path';
import type { Import, KnownFile } from '../../facts/facts.js';
import { Files } from '../../files/files.js';
import { isSheetPath } from '../../files/kinds.js';
import { addTo, groupBy } from '../../group.js';
import { once, perKey, perObject } from '../../memo.js';
import { HUES } from '../libraries.js';
import { rangesIn, readManifests } from '../packages/manifests.js';
import { resolveImport } from '../packages/resolve.js';
import { versionIn } from '../packages/version.js';
import type { Surroundings } from '../surroundings.js';
import { addConfig, addNames, addPlugin, type ConfigContext } from './config.js';
import { mainExportOf } from './data.js';
import { createModules, type ModuleReader, type Modules, SHADES } from './modules.js';
import { isKnownPlugin } from './plugins.js';
import { createTheme, sectionOf, type TailwindTheme } from './theme.js';

export const isTailwindConfig = (path: string): boolean =>
  /^tailwind(?:\.[\w-]+)*\.config\.[cm]?[jt]s$/.test(basename(path));

/** Tailwind 4's namespaces, by the names of Tailwind 3's sections. The longest of those that begin alike comes first. */
const NAMESPACES = Object.entries({
  'background-color': 'backgroundColor',
  'background-image': 'backgroundImage',
  'text-color': 'textColor',
  'text-shadow': 'boxShadow',
  'border-color': 'borderColor',
  'border-width': 'borderWidth',
  'ring-color': 'ringColor',
  'outline-color': 'outlineColor',
  'divide-color': 'divideColor',
  'placeholder-color': 'placeholderColor',
  'inset-shadow': 'boxShadow',
  'drop-shadow': 'boxShadow',
  shadow: 'boxShadow',
  color: 'colors',
  text: 'fontSize',
  fill: 'fill',
  stroke: 'stroke',
  breakpoint: 'screens',
});
const DIRECTIVE = /^[ \t]*@(config|plugin)\s+["']([^"']+)["']/gm;

const startsTailwind4 = ({ facts }: KnownFile): boolean =>
  facts.imports.some(
    ({ specifier, kind }) =>
      kind === 'stylesheet' && /^tailwindcss(?:\/(?:index|theme)(?:\.css)?)?$|^tailwindcss\/theme/.test(specifier),
  );

export const mayUseModules = perObject(
  (file: KnownFile): boolean =>
    isTailwindConfig(file.path) ||
    (startsTailwind4(file) && /@(?:config|plugin)\b/.test(file.text)) ||
    /^@(?:config|plugin) /m.test(file.text),
);

interface Package {
  readonly own: readonly KnownFile[];
  /** Its stylesheets, and all that they import. */
  readonly sheets: readonly KnownFile[];
  /** The stylesheets of packages that could not be read. */
  readonly missing: readonly Import[];
}

function followSheets(
  own: readonly KnownFile[],
  { files, skim }: Surroundings,
  workspaces: ReadonlyMap<string, string>,
): Package {
  const seen = new Map(own.map((file) => [file.path, file]));
  const missing: Import[] = [];
  for (const { facts } of seen.values())
    for (const request of facts.imports) {
      if (request.kind === 'script' && !isSheetPath(request.specifier)) continue;
      const found = resolveImport(files, request, workspaces);
      if (found.kind === 'missing' && found.name && found.name !== 'tailwindcss') missing.push(request);
      if (found.kind === 'sheet' && !seen.has(found.path))
        seen.set(found.path, skim(found.path, found.path.includes('node_modules') ? 'package' : 'project'));
    }
  return {
    own,
    missing,
    sheets: [...seen.values()].filter(({ path, facts }) => isSheetPath(path) || facts.outlines.length),
  };
}

function addThemeRules(
  theme: TailwindTheme,
  sheets: readonly KnownFile[],
  versionOf: ConfigContext['versionOf'],
): void {
  const isOfTailwind = ({ path }: KnownFile): boolean => basename(dirname(path)) === 'tailwindcss';
  const resets = sheets.flatMap(({ facts }) => facts.tailwind.resets);
  const isReset = (name: string): boolean => resets.some((reset) => name.startsWith(reset));
  const colors = sectionOf(theme, 'colors');
  const hues = /^4\.[01]\./.test(versionOf('tailwindcss') ?? '') ? HUES.slice(0, -4) : HUES;
  for (const name of ['black', 'white', ...hues.flatMap((hue) => SHADES.map((shade) => `${hue}-${shade}`))])
    if (!isReset(`--color-${name}`)) colors.set(name, {});
  for (const sheet of [...sheets.filter(isOfTailwind), ...sheets.filter((each) => !isOfTailwind(each))])
    for (const { name, value, scope, path, start, end } of sheet.facts.definitions) {
      const [namespace, section] =
        (scope.kind === 'theme' && NAMESPACES.find(([each]) => name.startsWith(`--${each}-`))) || [];
      if (!namespace || !section || (isOfTailwind(sheet) && isReset(name))) continue;
      const key = name.slice(namespace.length + 3);
      if (value === 'initial') sectionOf(theme, section).delete(key);
      else sectionOf(theme, section).set(key, { value: `var(${name})`, spot: { path, start, end } });
    }
  for (const name of ['inherit', 'current', 'transparent']) colors.set(name, { value: name });
}

function themesOfPackage(
  { own, sheets, missing }: Package,
  files: Files,
  createReader: () => Modules,
): TailwindTheme[] {
  const configs = own.filter(({ path }) => isTailwindConfig(path));
  const entries = sheets.filter((sheet) => startsTailwind4(sheet) && !/@reference\s+["']tailwindcss/.test(sheet.text));
  const from = (entries.at(0) ?? configs.at(0))?.path;
  if (!from) return [];
  const versionOf = (name: string): string | undefined => versionIn(files, dirname(from), name);
  const major = Number(/\d+/.exec(versionOf('tailwindcss') ?? '')?.[0] ?? (entries.length ? 4 : 3));
  if (major < 3 || (major > 3 && !entries.length)) return [];

  function read(theme: TailwindTheme, fill: (modules: Modules, context: ConfigContext) => void): TailwindTheme {
    const modules = createReader();
    fill(modules, { palette: modules.palette(theme.path), versionOf });
    theme.texts.push(...sheets, ...modules.paths.map((path) => ({ text: files.textOf(path) })));
    for (const { specifier, kind } of missing)
      if (kind === 'stylesheet' || /bootstrap|vuetify|quasar|prime|bulma/.test(specifier))
        if (!isKnownPlugin(specifier))
          for (const section of ['colors', 'screens']) addTo(theme.gaps, section, { cause: specifier });
    return theme;
  }

  if (major === 3 && configs.length)
    return configs.map(({ path }) => {
      const theme = createTheme(3, path);
      return read(theme, (modules, context) => {
        addNames(theme, 'colors', context.palette);
        addConfig(theme, mainExportOf(modules.load(path, path)), context);
      });
    });
  if (!entries.length) return [];
  const theme = createTheme(4, (entries.find((each) => own.includes(each)) ?? entries[0]).path);
  return [
    read(theme, (modules, context) => {
      addThemeRules(theme, sheets, versionOf);
      const declared = [...sectionOf(theme, 'colors')].filter(
        ([, { spot }]) => spot && !spot.path.includes('node_modules'),
      );
      for (const { path, text } of sheets)
        for (const [, directive, specifier] of text.matchAll(DIRECTIVE))
          (directive === 'config' ? addConfig : addPlugin)(theme, mainExportOf(modules.load(specifier, path)), context);
      // What `@theme` says wins over a config, and the keywords are no part of either.
      for (const [name, color] of declared) sectionOf(theme, 'colors').set(name, color);
      for (const name of ['inherit', 'current', 'transparent']) sectionOf(theme, 'colors').set(name, { value: name });
      theme.prefix = sheets.flatMap(({ facts }) => facts.tailwind.prefixes).at(0) ?? theme.prefix;
    }),
  ];
}

/** Gives the themes that may generate a file's classes. A package with none of its own may be used by any other. */
export function createThemeLookup(
  surroundings: Surroundings,
  sources: readonly KnownFile[],
  readModule: ModuleReader,
): (path: string) => readonly TailwindTheme[] {
  const { files, layout } = surroundings;
  const packages = once(() => groupBy(sources, ({ path }) => files.packageAround(path)));
  const workspaces = once(() => readManifests(files, layout.own, layout.paths).workspaces);
  const themesIn = perKey((home: string | undefined) =>
    themesOfPackage(followSheets(packages().get(home) ?? [], surroundings, workspaces()), files, () =>
      createModules(files, workspaces(), readModule),
    ),
  );
  const usesTailwind = once(() => sources.some((file) => isTailwindConfig(file.path) || startsTailwind4(file)));
  const shared = once(() => [...packages().keys()].flatMap(themesIn));
  return (path) => {
    if (!usesTailwind()) return [];
    const home = files.packageAround(path);
    const own = themesIn(home);
    if (own.length) return own;
    // An application that has no Tailwind of its own has none.
    const { name } = home ? files.manifestIn(home).fields : {};
    const isUsed = [...packages().keys()].some(
      (each) => each && themesIn(each).length && String(name) in rangesIn(files.manifestIn(each)),
    );
    return isUsed ? shared() : [];
  };
}
