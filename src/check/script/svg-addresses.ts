// The SVG images in a script's `data:` URLs, unless the script escapes them later.
import { inspectHashes } from '../inspect/raw-hashes.js';
import type { Written } from '../inspect/written.js';
import { holdingOf, nameGivenBy } from './holder.js';
import { isCall, type Node } from './nodes.js';
import type { Script } from './script.js';

const REPLACES_HASH = /\.(?:replace(?:All)?|split)\(\s*(?:\/[^/\n]{0,40}|["'`])#/;
const ESCAPER = /encodeURIComponent|encode(?!URI)|escape|svg/i;
const TAKES_AS_IS = /^(?:setAttribute(?:NS)?|setProperty|attr|css|assign|fetch|URL)$/;

/** Whether the file hands what has this name to something that may escape it. */
function isEscapedByName(name: string, source: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const uses = new RegExp(String.raw`\b${name}\s*\.replace|(?:${ESCAPER.source})\w*\([\w.]*\b${name}\b`, 'i');
  return uses.test(source) || REPLACES_HASH.test(source);
}

export function inspectAddressesIn(node: Node, written: Written, { inspection, isTest }: Script): void {
  let { holder, root } = holdingOf(node);
  while (holder.type === 'BinaryExpression' || holder.type === 'TemplateLiteral')
    ({ holder, root } = holdingOf(holder));
  if (isTest || holder.type === 'MemberExpression' || holder.type === 'TaggedTemplateExpression') return;
  const name = nameGivenBy(holder, root);
  const isShown =
    /Attribute|Directive|Binding/.test(holder.type) || (holder.type === 'AssignmentExpression' && name === 'src');
  if (isCall(holder) ? ESCAPER.test(name) : !isShown && isEscapedByName(name, inspection.source)) return;
  // A function of the project's may escape it too.
  inspectHashes(inspection, written, isCall(holder) && !TAKES_AS_IS.test(name));
}
