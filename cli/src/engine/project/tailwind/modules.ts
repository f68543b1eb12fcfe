// Finds and reads the modules that a config imports.
import { dirname, join, resolve } from 'node:path';
import { resolve as resolveExports } from 'resolve.exports';
import type { Source } from '../../facts/facts.js';
import { attempt, Files } from '../../files/files.js';
import { HUES } from '../libraries.js';
import { findInstalled } from '../packages/manifests.js';
import { packageNameOf } from '../packages/resolve.js';
import { type Callable, type Data, mainExportOf, Table, Unknown } from './data.js';
import { isKnownPlugin, SCREENS } from './plugins.js';

export type ModuleReader = (source: Pick<Source, 'path' | 'text'>, importer: (specifier: string) => Data) => Data;

const ENDINGS = ['', '.ts', '.js', '.mjs', '.cjs', '.mts', '.cts', '.json', '/index.ts', '/index.js'];

export const SHADES = ['50', '100', '200', '300', '400', '500', '600', '700', '800', '900', '950'];
const KEYWORDS = {
  inherit: 'inherit',
  current: 'currentColor',
  transparent: 'transparent',
  black: '#000',
  white: '#fff',
};
/** The last four hues came with Tailwind 4.2. */
const HUES_OF_3 = HUES.slice(0, -4);

/** The names of Tailwind 3's palette, for a project that has not installed it. */
function paletteWithoutValues(): Table {
  const shades = (): Table => new Table(SHADES.map((shade) => [shade, '']));
  return new Table([...Object.entries(KEYWORDS), ...HUES_OF_3.map((hue): [string, Data] => [hue, shades()])]);
}

/** A plugin is known by its config. The classes that its function adds are found in the text. */
const PLUGIN: Callable = (_, config) => new Table([['config', config]]);

export interface Modules {
  /** The exports of a module, as `from` would import it. */
  load(specifier: string, from: string): Data;
  /** Tailwind 3's own colors. */
  palette(from: string): Table;
  /** Each file that was read. */
  readonly paths: readonly string[];
}

export function createModules(files: Files, workspaces: ReadonlyMap<string, string>, read: ModuleReader): Modules {
  const known = new Map<string, Data>();
  const fileAt = (stem: string): string | undefined =>
    [stem, stem.replace(/\.js$/, '')].flatMap((each) => ENDINGS.map((ending) => each + ending)).find(files.isFile);

  function find(specifier: string, from: string): string | undefined {
    if (/^[./]/.test(specifier) || specifier === from) return fileAt(resolve(dirname(from), specifier));
    const name = packageNameOf(specifier);
    const folder = name && (workspaces.get(name) ?? findInstalled(files, name, dirname(from)));
    if (!folder) return undefined;
    const { fields } = files.manifestIn(folder);
    const subpath = `.${specifier.slice(name.length)}`;
    const exported = attempt(() => resolveExports({ name, ...fields }, subpath) ?? []);
    const ways = [...(Array.isArray(exported) ? exported : []), subpath === '.' ? String(fields.main ?? '.') : subpath];
    return ways.map((way) => fileAt(join(folder, way))).find(Boolean);
  }

  function evaluate(path: string): Data {
    if (!known.has(path)) {
      // A module that imports itself, by way of others, meets this.
      known.set(path, new Unknown(path));
      const exported = attempt(() => ({ data: read({ path, text: files.textOf(path) }, (each) => load(each, path)) }));
      if ('data' in exported) known.set(path, exported.data);
    }
    return known.get(path);
  }

  function palette(from: string): Table {
    const path = find('tailwindcss/src/public/colors.js', from);
    const own = path && mainExportOf(evaluate(path));
    const names = paletteWithoutValues();
    return new Table(
      [...names.values].map(([name, value]) => [name, (own instanceof Table && own.get(name)) || value]),
    );
  }

  function load(specifier: string, from: string): Data {
    const [, part] = /^tailwindcss\/(\w+?)(?:\.js)?$/.exec(specifier) ?? [];
    if (part === 'colors') return palette(from);
    if (part === 'plugin') return PLUGIN;
    if (part === 'defaultTheme')
      return new Table([
        ['colors', palette(from)],
        ['screens', new Table(SCREENS.map((name) => [name, '']))],
      ]);
    // What is built for others to run is seldom plain data, so a plugin goes by its name.
    const path = isKnownPlugin(specifier) ? undefined : find(specifier, from);
    return path ? evaluate(path) : new Unknown(specifier);
  }

  return {
    load,
    palette,
    get paths() {
      return [...known.keys()];
    },
  };
}
