import type { ColorInformation, Color as ProtocolColor } from 'vscode-languageserver/node';
import { Color } from '../../../src/check/index.js';
import { type Swatch, swatchesOf } from '../engine/index.js';
import { rangeOf } from './places.js';
import type { Opened } from './workspace.js';

/** The literals that VS Code's CSS support draws. */
const BUILT_IN = /^(?:#|(?!transparent)[a-zA-Z]+$|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\((?!.*(?:none|\+|\de)))/;
/** In HTML, it draws them in styles only. */
const STYLES = /<style\b[^]*?<\/style|\sstyle\s*=\s*(?:"[^"]*|'[^']*|[^\s>]*)/gi;

/** The protocol has only sRGB. */
export function toProtocolColor(color: Color): ProtocolColor {
  const [red, green, blue] = color
    .toGamut()
    .coords('srgb')
    .map((each) => Math.min(Math.max(each, 0), 1));
  return { red, green, blue, alpha: color.getAlpha() };
}

/** `builtIn` has the languages in which the editor draws literals by itself. */
export function documentColors({ document, file, snapshot }: Opened, builtIn: readonly string[]): ColorInformation[] {
  const { languageId } = document;
  const styles = languageId === 'html' ? [...file.text.matchAll(STYLES)] : undefined;
  // It does not look into an at-rule that it does not know.
  const ofTheme = file.facts.definitions.filter(({ scope }) => scope.kind === 'theme');
  const isInTheme = (offset: number): boolean =>
    ofTheme.some(({ valueStart, value = '' }) => valueStart <= offset && offset < valueStart + value.length);
  const isDrawn = ({ kind, css, start, isInClass }: Swatch): boolean =>
    kind === 'literal' &&
    !isInClass &&
    BUILT_IN.test(css) &&
    !isInTheme(start) &&
    !snapshot.settings.names.has(css.toLowerCase()) &&
    (styles?.some(({ 0: style, index }) => index <= start && start < index + style.length) ?? true);
  return swatchesOf(file, snapshot)
    .filter((swatch) => !builtIn.includes(languageId) || !isDrawn(swatch))
    .map((swatch) => ({ range: rangeOf(file, swatch), color: toProtocolColor(swatch.color) }));
}
