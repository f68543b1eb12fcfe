// The templates of servers, and MDX: HTML, but for what the template computes.
import { holeOf } from '../../../../src/check/index.js';
import { noteClassAttributes } from './classes/markup.js';
import type { Language } from './language.js';
import { inspectTags } from './markup/attributes.js';
import { inspectBlock } from './markup/blocks.js';
import { codeWithoutTemplateTags, withoutTemplateTags } from './markup/templates.js';
import { blankOf } from './markup/text.js';
import { scanFile } from './text/scan.js';

/** PHP needs no closing tag. Blade has its directives, HEEx its braces, and each language its comments. */
const COMPUTED =
  /<\?(?:php|=)(?:(?!\?>)[^])*$|@php\b[^]*?@endphp|@\w+\s?\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|(?<==)\{(?:[^{}]|\{[^{}]*\})*\}|#\{[^{}]*\}/g;
const COMMENT =
  /\{\{--[^]*?--\}\}|\{\{!--[^]*?--\}\}|\{%-?\s*(comment|raw|verbatim)\b[^]*?\{%-?\s*end\1\s*-?%\}|\{\/\*[^]*?\*\/\}/g;
const SHOWN_CODE = /^[ \t]*(`{3,}|~{3,})[^]*?(?:^[ \t]*\1|$(?![^]))|`[^`]*`/gm;

export const template: Language = {
  inspect(file) {
    const prose = /\.mdx$/i.test(file.path) ? file.source.replace(SHOWN_CODE, blankOf) : file.source;
    const page = withoutTemplateTags(prose.replace(COMMENT, blankOf)).replace(COMPUTED, (part) =>
      /^@(?:media|supports|container|import|layer)\b/.test(part) ? part : holeOf(part.length),
    );
    // A page need not parse until it is filled in.
    const quiet = { ...file, reportUnparsed: () => undefined };
    for (const block of inspectTags(quiet, { text: page, start: 0 })) {
      const { start, text } = block.content;
      const content = codeWithoutTemplateTags({ start, text: prose.slice(start, start + text.length) });
      if (block.name === 'style') inspectBlock(quiet, { ...block, content });
    }
    noteClassAttributes(file.notes, { text: page, start: 0 });
    scanFile(file.notes);
  },
};
