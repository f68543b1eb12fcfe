// The comment that silences a finding, in the language of its line.
import type { Replacement } from '../../../../src/check/index.js';
import type { CommentMarks } from '../facts/disable-comments.js';
import type { Source } from '../facts/facts.js';
import { isSheetPath } from '../files/kinds.js';
import { linesOf } from '../files/lines.js';
import type { Finding } from '../rules/finding.js';

const DIRECTIVE = 'truehue-disable-next-line';
const BLOCK = /<(style|script)\b[^>]*>([^]*?)(?=<\/\1|$)|^---\n([^]*?)\n---/gi;

async function inScript(code: string, offset: number, lang: 'ts' | 'tsx'): Promise<CommentMarks | undefined> {
  const { commentInScript } = await import('../languages/script/comments.js');
  return commentInScript(code, offset, lang);
}

async function marksAt({ path, text }: Source, offset: number): Promise<CommentMarks | undefined> {
  if (isSheetPath(path)) return ['/* ', ' */'];
  if (/\.[cm]?[jt]sx?$/i.test(path)) return inScript(text, offset, /ts$/i.test(path) ? 'ts' : 'tsx');
  if (/\.(?:jsonc?|tokens|webmanifest)$/i.test(path)) return /c$/i.test(path) ? ['// ', ''] : undefined;
  for (const { 0: whole, 1: tag, 2: body, 3: frontmatter, index } of text.matchAll(BLOCK)) {
    const start = tag ? index + whole.length - body.length : '---\n'.length;
    if (offset < start || offset > index + whole.length) continue;
    return tag?.toLowerCase() === 'style' ? ['/* ', ' */'] : inScript(body ?? frontmatter, offset - start, 'ts');
  }
  // Markup takes no comment before an XML declaration, nor inside a tag.
  if (text.startsWith('<?xml', offset)) return undefined;
  const opening = text.slice(text.lastIndexOf('<', offset - 1), offset).replace(/"[^"]*"?|'[^']*'?|=>/g, '');
  return offset && /^<\w[^>]*$/.test(opening) ? undefined : ['<!-- ', ' -->'];
}

/** Gives nothing where no comment can stand. */
export async function silencerOf({ line, rule }: Finding, file: Source): Promise<Replacement | undefined> {
  const lines = linesOf(file);
  const start = lines.offsetAt(line, 1);
  const above = lines.offsetAt(Math.max(line - 1, 1), 1);
  const directive = file.text.slice(above, start).indexOf(DIRECTIVE);
  // A second comment would part the first from its line.
  if (directive >= 0) {
    const end = above + directive + DIRECTIVE.length;
    return { start: end, end, text: ` ${rule},` };
  }
  const marks = await marksAt(file, start);
  const indent = /^[ \t]*/.exec(file.text.slice(start))?.[0];
  return marks && { start, end: start, text: `${indent}${marks[0]}${DIRECTIVE} ${rule}${marks[1]}\n` };
}
