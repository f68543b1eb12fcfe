// Collects the facts of one file as its language finds them.
import { unescapeName, type Written } from '../../../../src/check/index.js';
import { linesOf } from '../files/lines.js';
import type { BuiltName, Definition, Facts, Import, Reference, Source, Use, WrittenColor } from './facts.js';

/** What a language knows of a definition. */
export type Setting = Omit<Definition, 'origin' | 'path' | 'line'>;

const COLOR_CLASS = /(?<![\w-])(?:text|bg)-[\w-]+/g;

function builderIn(path: string): BuiltName['builder'] {
  if (/\.(?:[jt]sx|vue|svelte|astro)$/i.test(path)) return 'component';
  return /\.(?:s[ac]ss|less|styl)$/i.test(path) ? 'preprocessor' : 'program';
}

/** Two readers may come upon the same text. The first one counts, which is the parser where there is one. */
export class Notes {
  readonly facts: Facts = {
    status: 'skimmed',
    reports: [],
    colors: [],
    furtherColors: [],
    typedTexts: [],
    definitions: [],
    references: [],
    builtNames: [],
    uses: [],
    classes: [],
    utilities: [],
    imports: [],
    outlines: [],
    tailwind: { prefixes: [], resets: [] },
    sass: { prefixes: [], keys: [], names: [] },
    tokens: [],
    unreadKinds: [],
  };
  readonly source: Source;
  readonly #noted = new Set<string>();

  constructor(source: Source) {
    this.source = source;
  }

  #isNew(kind: string, place: number | string): boolean {
    return this.#noted.size < this.#noted.add(`${kind} ${place}`).size;
  }

  define(setting: Setting): Definition {
    const { path, origin } = this.source;
    const name = unescapeName(setting.name);
    const definition = { ...setting, name, origin, path, line: linesOf(this.source).lineAt(setting.valueStart) };
    if (this.#isNew(name, setting.start)) this.facts.definitions.push(definition);
    return definition;
  }

  refer(reference: Reference): void {
    const name = unescapeName(reference.name);
    if (this.#isNew(name, reference.start)) this.facts.references.push({ ...reference, name });
  }

  build(pattern: string, builder = builderIn(this.source.path)): void {
    if (this.#isNew(builder, pattern)) this.facts.builtNames.push({ pattern, builder, path: this.source.path });
  }

  import(specifier: string, kind: Import['kind']): void {
    if (this.#isNew(kind, specifier)) this.facts.imports.push({ specifier, kind, from: this.source.path });
  }

  use(use: Omit<Use, 'path'>): void {
    if (this.#isNew('use', use.start)) this.facts.uses.push({ ...use, path: this.source.path });
  }

  color(color: WrittenColor): void {
    if (this.#isNew('color', color.start)) this.facts.colors.push(color);
  }

  classes({ text, start }: Written): void {
    if (!/(?:text|bg)-/.test(text)) return;
    for (const { 0: name, index } of text.matchAll(COLOR_CLASS))
      if (this.#isNew('class', start + index)) this.facts.classes.push({ text: name, start: start + index });
  }
}
