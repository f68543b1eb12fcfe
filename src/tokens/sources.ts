import type { Root } from 'postcss';
import { dataFault, type DataFault } from '../core/api/color-tree.js';
import { Color } from '../core/color.js';
import { describe } from '../core/text.js';
import { resolveTokens } from './aliases.js';
import { diagnoseColorless, propertiesOf, type ParsedSource, type SourceRead } from './colorless.js';
import { type CssReading, parseCss, readCss, type ShownTheme } from './css.js';
import { fromFigma } from './figma.js';
import { flatten } from './flatten.js';
import { createModes } from './modes.js';
import { isBytes, parseJson, printable, textOf } from './saved-file.js';
import { setsOf } from './studio.js';
import { isRecord } from './shapes.js';
import { createTree, type Complain, type Token } from './tree.js';
import { pageInside, readProperty, rootPage } from './properties.js';

/** Which values are read, where a file has several for a token. */
export interface TokenOptions {
  /** In CSS, the rule that is laid over `:root`, such as `'.dark'`. */
  readonly selector?: string;
  /** Chooses `prefers-color-scheme` rules, the side of `light-dark()`, and a mode of that name. `'light'` by default. */
  readonly scheme?: 'light' | 'dark';
  /** A mode of Figma's, a theme of Tokens Studio's or a set of Spectrum's; one for each collection. By default the first. */
  readonly mode?: string | readonly string[];
}

/** What `readTokens` found. */
export interface TokenColors {
  /** Every color that could be read, by its dot path or its custom property. */
  readonly colors: Readonly<Record<string, Color>>;
  /** Everything that is wrong. A fault of a whole file has the path `''`. */
  readonly faults: readonly DataFault[];
}

/** The colors of one theme, and what tells of the others. */
export interface SourcesReading extends TokenColors {
  readonly css: CssReading;
  readonly modes: readonly string[];
  readonly sourcesRead: readonly SourceRead[];
}

// An attribute selector begins with a bracket too.
const JSON_START = /^(?:\s|\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/)*(?:\{|\[(?!\s*[a-z]))/i;

/** Throws where the source cannot be read at all. */
function parseSource(source: unknown): ParsedSource {
  let document = source;
  if (typeof source === 'string' || isBytes(source)) {
    const text = textOf(source);
    if (!text.trim()) throw new SyntaxError('the file is empty');
    if (/^[^{};\n]+\.\w+$/.test(text))
      throw new TypeError(`expected a file's content, got what looks like its name: ${describe(text)}`);
    if (!JSON_START.test(text)) return { sheet: parseCss(text) };
    document = parseJson(text);
  }
  if (!isRecord(document) || typeof document.then === 'function' || typeof document.arrayBuffer === 'function')
    throw new TypeError(
      `expected text, bytes or parsed data, got ${isRecord(document) ? 'something that must be awaited first' : describe(document)}`,
    );
  if (Array.isArray(document.resolutionOrder))
    throw new TypeError('this is a resolver document: pass the token files that it lists, in its order');
  return { document };
}

/** `labelOf` names a source in the faults of a whole file. */
export function readSources(
  sources: readonly unknown[],
  { selector, scheme, mode, theme }: TokenOptions & { readonly theme?: ShownTheme },
  labelOf: (index: number) => string,
): SourcesReading {
  const faults: DataFault[] = [];
  const complain: Complain = (path, error) => void faults.push({ ...dataFault(printable(path), error), path });
  const modes = createModes(mode, scheme);
  const tree = createTree(modes, complain);
  const sheets: Root[] = [];

  const complainOfSource = (index: number, error: Error): void =>
    void faults.push({ ...dataFault(labelOf(index), error), path: '' });
  const sourcesRead: SourceRead[] = [];
  if (!sources.length) complain('', new RangeError('the list of sources is empty'));
  sources.forEach((each, index) => {
    try {
      const parsed = parseSource(each);
      if ('sheet' in parsed) sheets.push(parsed.sheet);
      const paths =
        'sheet' in parsed
          ? propertiesOf(parsed.sheet)
          : setsOf(fromFigma(parsed.document, modes) ?? parsed.document, modes).flatMap(tree.add);
      sourcesRead.push({ index, parsed, paths });
    } catch (error) {
      complainOfSource(index, error instanceof Error ? error : new Error(describe(error)));
    }
  });

  let tokens = new Map<string, Token>();
  try {
    tokens = flatten(tree.root, complain);
  } catch (error) {
    complain('', error as Error);
  }
  const css = readCss(sheets, theme ?? { selector, scheme });
  for (const message of [...modes.faults(), ...css.faults]) complain('', new RangeError(message));

  const root = rootPage(
    // Open Props names its JSON tokens as custom properties.
    (name) => css.onRoot.get(name) ?? tokens.get(name)?.value?.toString(),
    css.registrations,
    css.scheme,
  );
  const page = css.onBody.size ? pageInside(root, css.onBody) : root;
  const readings = resolveTokens(tokens, tree.documents, page);
  for (const [name, value] of css.onRoot) readings.set(name, readProperty(name, value, root));
  for (const [name, value] of css.onBody) readings.set(name, readProperty(name, value, page));
  const colors: Record<string, Color> = {};
  const define = (path: string, value: Color, enumerable: boolean): unknown =>
    Object.defineProperty(colors, path, { value, enumerable, writable: true, configurable: true });
  for (const [path, { color, error }] of readings) {
    if (error) complain(path, error);
    if (!color) continue;
    // A group's root token is listed under the group's path, and is found under its own too.
    const listed = path.replace(/\.\$root$/, '');
    define(listed, new Color(color), true);
    if (listed !== path) define(path, colors[listed], false);
  }
  const isSilent = !faults.length && !Object.keys(colors).length;
  for (const { index, message, isMistake } of diagnoseColorless(sourcesRead, readings))
    if (isSilent || isMistake) complainOfSource(index, new TypeError(`no color was read: ${message}`));
  return { colors, faults, css, modes: [...modes.offered], sourcesRead };
}
