// What the code around a string says of it.
import { attributeSite, siteInElement } from '../inspect/element.js';
import { COLOR_SITE, propertySite, type Site, siteOfName } from '../inspect/site.js';
import { takesColor } from '../stylesheet/grammar/index.js';
import { attributeName, boundProperty, elementName, valuesBeside } from './attributes.js';
import { type Holding, holdingOf, nameGivenBy, nameReplacedBy, styleKindOf, typeArgumentOf } from './holder.js';
import { firstName, lastName, ownerName } from './names.js';
import { countColors } from './neighbors.js';
import { calleeOf, isCall, type Node, type NodeOf, parentOf } from './nodes.js';
import type { Script } from './script.js';
import { siteByNames } from './site-names.js';

/** A script may also hold a fragment that is joined to other text, HTML text, and the `template` and `styles` of an Angular component. */
export type ScriptSite =
  | Site
  | { readonly kind: 'fragment' }
  | { readonly kind: 'markup' }
  | { readonly kind: 'template' }
  | { readonly kind: 'styles' };

const COLOR_TYPES = /^(?:CssColor|ColorInput)$/;
const MARKUP: ScriptSite = { kind: 'markup' };

function siteUnderTag(tag: Node, functions: readonly string[]): ScriptSite | undefined {
  const names = [firstName(tag), lastName(tag)];
  const takesCss = (name: string): boolean =>
    /^(?:styled|css|keyframes|createGlobalStyle|injectGlobal)$/.test(name) || functions.includes(name);
  if (names.some(takesCss)) return { kind: 'declarations' };
  return /^(?:html|svg)$/.test(names[1]) ? MARKUP : undefined;
}

/** The site of what an attribute or a style directive is set to. */
function siteInMarkup(holder: Node, { inspection }: Script): Site | undefined {
  const property = boundProperty(holder);
  if (property) return propertySite(property);
  const name = attributeName(holder);
  if (name === undefined) return undefined;
  return siteInElement(name, { name: elementName(holder), values: () => valuesBeside(holder) }, inspection.settings);
}

function siteInCall(
  call: NodeOf<'CallExpression' | 'NewExpression'>,
  root: Node,
  script: Script,
): ScriptSite | undefined {
  const name = lastName(call.callee);
  const [first, second] = call.arguments;
  if (script.inspection.settings.functions.includes(name)) return COLOR_SITE;
  if (root !== second) return undefined;
  if (name === 'addColorStop') return COLOR_SITE;
  if (name === 'insertAdjacentHTML') return MARKUP;
  const key = first.type === 'Literal' ? lastName(first) : '';
  if (name === 'setProperty' && key) return propertySite(key);
  return /^(?:setAttribute|attr|style|css)$/.test(name) ? attributeSite(key, '') : undefined;
}

function siteInAssignment({ left }: NodeOf<'AssignmentExpression'>): ScriptSite | undefined {
  if (left.type !== 'MemberExpression') return undefined;
  const name = lastName(left);
  if (ownerName(left) === 'style' && name) return propertySite(name);
  if (/^(?:inner|outer)HTML$/.test(name)) return MARKUP;
  return /^(?:fillStyle|strokeStyle|shadowColor)$/.test(name) ? COLOR_SITE : undefined;
}

/** The site of a hole in a template. One that touches other text, or stands between brackets, holds a fragment. */
function siteInTemplate(template: Node, hole: Node, script: Script): ScriptSite | undefined {
  const { source } = script.inspection;
  const opening = source.lastIndexOf('${', hole.range[0] - 2);
  const before = source.slice(Math.max(template.range[0], opening - 200), opening);
  const after = source[source.indexOf('}', hole.range[1]) + 1];
  if (!/[\s:`]$/.test(before) || /\([^)]*$/.test(before) || !/[\s;`,]/.test(after)) return undefined;
  const outer = siteOf(template, script);
  if (outer?.kind === 'declarations' || outer?.kind === 'styles')
    return siteOfName(/([\w-]+)\s*:[^;:]*$/.exec(before)?.[1] ?? '') ?? { kind: 'unknown' };
  if (outer?.kind === 'template') return MARKUP;
  return outer?.kind === 'css' ? { kind: outer.place === 'no' ? 'unknown' : 'themed' } : outer;
}

/** The site of a value that is in no object. */
function siteInHolder({ holder, root }: Holding, script: Script): ScriptSite | undefined {
  if (holder.type === 'AssignmentExpression') return siteInAssignment(holder);
  return isCall(holder) ? siteInCall(holder, root, script) : siteInMarkup(holder, script);
}

/** The site of a value under a key, where the object is known to go to a browser. */
function siteInObject(key: string, holding: Holding, script: Script): ScriptSite | undefined {
  const { holder, path } = holding;
  if ((key === 'template' || key === 'styles') && lastName(calleeOf(holder)) === 'Component') return { kind: key };
  if (path[0] !== key) return undefined;
  if (key === '__html') return MARKUP;
  const style = styleKindOf(holding, script.hasType);
  if (style !== 'plain' && !(style && key.startsWith('--'))) return undefined;
  const site = propertySite(key);
  return site.kind === 'css' && site.place === 'no' && !takesColor(site.property ?? '') ? undefined : site;
}

const isNeverValue = (node: Node, parent: Node): boolean =>
  ('key' in parent && parent.key === node) ||
  ('source' in parent && parent.source === node) ||
  parent.type === 'TSLiteralType';

/** The site of a string or a template, or nothing where it is surely no color. */
export function siteOf(node: Node, script: Script): ScriptSite | undefined {
  const parent = parentOf(node);
  if (parent.type === 'TaggedTemplateExpression') return siteUnderTag(parent.tag, script.inspection.settings.functions);
  if (node.type === 'SvelteAttribute' || node.type === 'SvelteStyleDirective')
    return siteInMarkup(node, script) ?? siteByNames([attributeName(node) ?? ''], '', undefined);
  if (isNeverValue(node, parent)) return undefined;
  const holding = holdingOf(node);
  const { path, container, root, holder, annotations } = holding;
  if (annotations.some(([type, depth]) => script.hasType(type, path.slice(0, depth), COLOR_TYPES))) return COLOR_SITE;

  const keys = path.filter((each) => each !== undefined);
  const holderName = nameGivenBy(holder, root);
  if (!keys.length) {
    if (holder.type === 'TemplateLiteral' && !path.length) return siteInTemplate(holder, root, script);
    const site = siteInHolder(holding, script);
    if ('operator' in holder && holder.operator.startsWith('+')) return site === MARKUP ? site : { kind: 'fragment' };
    if (site) return site;
    // A guard is there to be given bad colors.
    if (isCall(holder) && /^(?:try|is|assert)[A-Z]/.test(holderName)) return undefined;
    const stated = typeArgumentOf(holder);
    if (stated && script.hasType(stated, path, COLOR_TYPES)) return { kind: 'named' };
  } else {
    const site = siteInObject(keys[0], holding, script);
    if (site) return site;
  }
  const colorsBeside = container && countColors(container);
  const own = siteOfName(keys[0] ?? holderName);
  if (own) return { kind: keys.length || holder.type === 'AssignmentExpression' ? own.kind : 'named', colorsBeside };
  return siteByNames([...keys, holderName], nameReplacedBy(node), colorsBeside);
}
