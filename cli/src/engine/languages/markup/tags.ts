// The rules need no tree, so parse5's tokenizer is enough. It takes linear time, and keeps the tags that a tree would
// drop from a partial page, such as a `<td>` with no table.
import { type Token, Tokenizer, TokenizerMode } from 'parse5';
import type { Written } from '../../../../../src/check/index.js';
import { unquoted } from './text.js';

export interface Tag {
  readonly name: string;
  readonly attributes: readonly { readonly name: string; readonly value: Written }[];
  /** The text of a script or a style. */
  content?: Written;
}

export type Block = Readonly<Required<Tag>>;

const TEXT_MODES = new Map<string, Tokenizer['state']>([
  ['script', TokenizerMode.SCRIPT_DATA],
  ['style', TokenizerMode.RAWTEXT],
  ['xmp', TokenizerMode.RAWTEXT],
  ['textarea', TokenizerMode.RCDATA],
]);

/** Angular and SVG have names in camel case. Any other case is that of old HTML. */
const normalized = (name: string): string => (/^[A-Z]/.test(name) ? name.toLowerCase() : name);

function tagOf({ tagName, location }: Token.TagToken, { text, start }: Written): Tag {
  const places = (location as Token.LocationWithAttributes).attrs ?? {};
  const attributes = Object.values(places).flatMap(({ startOffset, endOffset }) => {
    const written = text.slice(startOffset, endOffset);
    const head = /^([^\s=]+)\s*=\s*/.exec(written);
    if (!head) return [{ name: normalized(written), value: { text: '', start: start + endOffset } }];
    const value = { text: written.slice(head[0].length), start: start + startOffset + head[0].length };
    return [{ name: normalized(head[1]), value: unquoted(value) }];
  });
  return { name: tagName.replace(/^svg:/, ''), attributes };
}

const ignore = (): void => undefined;

/** The start tags of HTML or SVG, with their values as they are written. */
export function tagsIn(markup: Written): Tag[] {
  const tags: Tag[] = [];
  let open: { tag: Tag; from: number } | undefined;
  const closeAt = (offset: number | undefined): void => {
    if (open) open.tag.content = { text: markup.text.slice(open.from, offset), start: markup.start + open.from };
    open = undefined;
  };
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        const tag = tagOf(token, markup);
        tags.push(tag);
        const mode = TEXT_MODES.get(tag.name);
        if (mode === undefined || token.selfClosing || !token.location) return;
        tokenizer.state = mode;
        if (tag.name === 'script' || tag.name === 'style') open = { tag, from: token.location.endOffset };
      },
      onEndTag: ({ location }) => closeAt(location?.startOffset),
      onEof: () => closeAt(markup.text.length),
      onComment: ignore,
      onDoctype: ignore,
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
    },
  );
  // This makes it read CDATA sections.
  tokenizer.inForeignNode = true;
  // Its text modes end only at a tag whose name is all letters.
  tokenizer.write(markup.text.replace(/<(\/?)svg:(style|script)>/g, '<$1$2    >'), true);
  return tags;
}
