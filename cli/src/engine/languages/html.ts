import { holeOf, type Written } from '../../../../src/check/index.js';
import type { Language, SourceFile } from './language.js';
import { inspectTags } from './markup/attributes.js';
import { inspectBlock, languageOfBlock } from './markup/blocks.js';
import { withoutPrintColors } from './markup/svg.js';
import type { Block } from './markup/tags.js';
import { codeWithoutTemplateTags, mayBeTemplate } from './markup/templates.js';
import { blankOf, withoutEntities } from './markup/text.js';
import { scanFile } from './text/scan.js';

/** Old pages hide their code in a comment. XML has it in a CDATA section, or else escapes it. */
function codeOf({ text, start }: Written, path: string): Written {
  const code = { text: text.replace(/<!\[CDATA\[|\]\]>(?=[\s*/]*$)|^\s*<!--(?!#)|-->\s*$/g, blankOf), start };
  return /\.svg$/i.test(path) && !text.includes('<![CDATA[') ? withoutEntities(code) : code;
}

function inspectContent(file: SourceFile, block: Block): void {
  const language = languageOfBlock(block);
  const code = codeOf(block.content, file.path);
  if (/^html$|template$|handlebars/.test(language)) {
    inspectTags(file, code);
    return;
  }
  // JSX has double braces of its own.
  const isTemplate = !/babel|sx$/.test(language) && mayBeTemplate(code.text);
  const plain = isTemplate ? codeWithoutTemplateTags(code) : code;
  const content =
    block.name === 'style'
      ? withoutPrintColors({ ...plain, text: plain.text.replace(/\$\{[^{}]*\}/g, ({ length }) => holeOf(length)) })
      : plain;
  // A template need not parse until it is filled in.
  inspectBlock(isTemplate ? { ...file, reportUnparsed: () => undefined } : file, { ...block, content });
}

const OPEN_QUOTE = /="[^"<]*(?:<|$)/;

/** HTML and SVG. Nothing tells the file of an Angular template from other HTML, so its bindings are read in both. */
export const html: Language = {
  inspect(file) {
    for (const block of inspectTags(file, { text: file.source, start: 0 })) inspectContent(file, block);
    // What a template computes or leaves to another to wrap, and what an open quote swallows, is in no attribute.
    if (mayBeTemplate(file.source) || OPEN_QUOTE.test(file.source)) scanFile(file.notes);
  },
};
