import { CssSyntaxError, Input, parse, type Root } from 'postcss';
import LessParser from 'postcss-less/lib/LessParser.js';
import scss from 'postcss-scss';

export type SheetSyntax = 'css' | 'scss' | 'less';

/** PostCSS walks a tree by recursion. */
const MAX_NESTING = 500;

/** Without this, PostCSS opens the source map that a comment names. */
const OPTIONS = { map: false } as const;

// Escapes, strings and addresses are matched so that no mark in them is.
const CSS_PARTS =
  /\\[^]|"[^"\\\n]*(?:\\\r?[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\\r?[^][^'\\\n]*)*'?|url\(\s*[^\s"')$@][^)]*|\/\*[^]*?(?:\*\/|$)|[{}]/gi;
const PREPROCESSED_PARTS = new RegExp(`${CSS_PARTS.source}|//.*`, 'gi');

/** Puts spaces in the place of comments, so that each value in the tree is a stretch of the text. */
function withoutComments(source: string, syntax: SheetSyntax): { text: string; nesting: number } {
  let [depth, nesting] = [0, 0];
  const text = source.replace(syntax === 'css' ? CSS_PARTS : PREPROCESSED_PARTS, (part, at: number) => {
    if (part === '{') nesting = Math.max(nesting, ++depth);
    if (part === '}') depth--;
    // An unclosed comment is left for the parser to report, and Sass keeps the `//` of a custom property's address.
    if (part.startsWith('/*')) return part.endsWith('*/') ? ' '.repeat(part.length) : part;
    if (!part.startsWith('//')) return part;
    return /https?:$/.test(source.slice(Math.max(at - 6, 0), at)) ? `__${part.slice(2)}` : ' '.repeat(part.length);
  });
  // PostCSS would drop a byte-order mark, and count from after it.
  return { text: text.replace(/^[\ufeff\ufffe]/, ' '), nesting };
}

const PARSERS: Record<SheetSyntax, (text: string) => Root> = {
  css: (text) => parse(text, OPTIONS),
  scss: (text) => scss.parse(text, OPTIONS),
  less(text) {
    // The package's own `parse` searches the whole text for each node, to mend what comments do to positions.
    const parser = new LessParser(new Input(text, OPTIONS));
    parser.parse();
    return parser.root;
  },
};

export type ParsedSheet = {
  /** The source without its comments, at the same offsets. */
  readonly text: string;
  readonly syntax: SheetSyntax;
} & ({ readonly root: Root } | { readonly reason: string; readonly offset: number });

function parseAs(source: string, syntax: SheetSyntax): ParsedSheet | 'too deep' {
  const { text, nesting } = withoutComments(source, syntax);
  if (nesting > MAX_NESTING) return 'too deep';
  try {
    return { text, syntax, root: PARSERS[syntax](text) };
  } catch (error) {
    if (error instanceof CssSyntaxError)
      return { text, syntax, reason: error.reason, offset: error.input?.offset ?? 0 };
    // The parsers of Sass and Less stumble over some broken texts before they can say what is wrong.
    return { text, syntax, reason: `this is not ${syntax.toUpperCase()} that can be read`, offset: 0 };
  }
}

/** CSS that only parses as SCSS is read as that: PostCSS's plugins let a `.css` file have Sass's comments and interpolations. */
export function parseSheet(source: string, syntax: SheetSyntax): ParsedSheet | 'too deep' {
  const parsed = parseAs(source, syntax);
  if (syntax !== 'css' || parsed === 'too deep' || 'root' in parsed) return parsed;
  const asSass = parseAs(source, 'scss');
  return asSass === 'too deep' || 'root' in asSass ? asSass : parsed;
}
