// The templates of servers, and MDX: HTML, but for what the template computes.
import { holeOf } from '../../../../src/check/index.js';
import { noteComputedClasses } from './classes/computed.js';
import { noteClassAttributes } from './classes/markup.js';
import type { Language } from './language.js';
import { inspectTags } from './markup/attributes.js';
import { inspectBlock } from './markup/blocks.js';
import { codeWithoutTemplateTags, TEMPLATE_TAG, withoutTemplateTags, withWordsParted } from './markup/templates.js';
import { blankOf } from './markup/text.js';
import { scanFile } from './text/scan.js';

/** PHP needs no closing tag. Blade has its directives, HEEx its braces, and each language its comments. */
const COMPUTED =
  /<\?(?:php|=)(?:(?!\?>)[^])*$|@php\b[^]*?@endphp|@\w+\s?\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|(?<==)\{(?:[^{}]|\{[^{}]*\})*\}|#\{[^{}]*\}/g;
const COMMENT =
  /\{\{--[^]*?--\}\}|\{\{!--[^]*?--\}\}|\{%-?\s*(comment|raw|verbatim)\b[^]*?\{%-?\s*end\1\s*-?%\}|\{\/\*[^]*?\*\/\}/g;
const SHOWN_CODE = /^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1|$(?![^]))|`[^`]*`/gm;

function markupOf(path: string, source: string): string {
  if (/\.mdx$/i.test(path)) return source.replace(SHOWN_CODE, blankOf);
  if (!/\.ex$/i.test(path)) return source;
  // Elixir keeps its HEEx in sigils.
  return source
    .split(/(~H"""[^]*?""")/)
    .map((part, at) => (at % 2 ? part : blankOf(part)))
    .join('');
}

const withoutComputed = (page: string): string =>
  page.replace(COMPUTED, (part) =>
    /^@(?:media|supports|container|import|layer)\b/.test(part) ? part : holeOf(part.length),
  );

export const template: Language = {
  inspect(file) {
    const prose = markupOf(file.path, file.source);
    const written = prose.replace(COMMENT, blankOf);
    const page = withoutComputed(withoutTemplateTags(written));
    // A page need not parse until it is filled in.
    const quiet = { ...file, reportUnparsed: () => undefined };
    for (const block of inspectTags(quiet, { text: page, start: 0 })) {
      const { start, text } = block.content;
      const content = codeWithoutTemplateTags({ start, text: prose.slice(start, start + text.length) });
      if (block.name === 'style') inspectBlock(quiet, { ...block, content });
    }
    noteClassAttributes(file.notes, { text: withoutComputed(withWordsParted(written)), start: 0 });
    for (const { 0: text, index } of [
      ...written.matchAll(TEMPLATE_TAG),
      ...withoutTemplateTags(written).matchAll(COMPUTED),
    ])
      noteComputedClasses(file.notes, { text, start: index }, page);
    scanFile(file.notes);
  },
};
