import type { CommentMarks } from '../../facts/disable-comments.js';
import type { ScriptExtension } from './index.js';
import { linkNodes, parseScript } from './tree.js';

/** The marks of a comment that can stand on a line of its own at `offset`, if one can. */
export function commentInScript(code: string, offset: number, lang: ScriptExtension): CommentMarks | undefined {
  const { program } = parseScript(code, { lang, sourceType: 'module' });
  // The line break before the line belongs to the same text.
  const around = linkNodes(program, 0).findLast(({ range }) => range[0] < offset && offset <= range[1]);
  if (around?.type === 'JSXText') return ['{/* ', ' */}'];
  if (around?.type !== 'TemplateElement') return around?.type === 'Literal' ? undefined : ['// ', ''];
  const holder = around.parent.parent;
  const tag = holder?.type === 'TaggedTemplateExpression' ? code.slice(...holder.tag.range) : '';
  return /^(?:styled|css|keyframes|createGlobalStyle|injectGlobal)\b/.test(tag) ? ['/* ', ' */'] : undefined;
}
