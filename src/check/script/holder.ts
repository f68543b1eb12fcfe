// Follows a value outwards, to the code that says what it is for.
import type { Path, TypeReader } from './annotations.js';
import { attributeName } from './attributes.js';
import { firstName, keyOf, lastName, ownerName } from './names.js';
import { calleeOf, isCall, parentOf, type Node, type NodeOf } from './nodes.js';

export type Container = NodeOf<'ObjectExpression' | 'ArrayExpression' | 'TSEnumBody' | 'TSEnumDeclaration'>;

/** The way from a value to what holds it. */
export interface Holding {
  readonly path: Path;
  /** The innermost object, array or enum. */
  readonly container: Container | undefined;
  /** The outermost expression, and the node that it is a part of. */
  readonly root: Node;
  readonly holder: Node;
  /** The types that the code on the way states, each with the length of the path inside it. */
  readonly annotations: readonly (readonly [type: Node, depth: number])[];
}

const PASSES_ON =
  /^(?:LogicalExpression|ChainExpression|TSNonNullExpression|JSXExpressionContainer|VExpressionContainer|SpreadElement)$/;

// The calls with which React, Vue, Solid, Svelte, Angular, RxJS and Jotai keep a value. It is for whatever they are for.
const KEEPS =
  /^(?:use(?:State|Ref|Memo|Signal)|(?:shallowR|r)ef|computed|(?:createS|s)ignal|writable|\$state|\$derived|\$bindable|atom|freeze|createContext|BehaviorSubject)$/;

const isKeptBy = (call: Node, value: Node): boolean =>
  isCall(call) && call.arguments[0] === value && KEEPS.test(lastName(call.callee));

export const typeArgumentOf = (node: Node): Node | undefined =>
  isCall(node) ? node.typeArguments?.params[0] : undefined;

function passesOn(parent: Node, value: Node): boolean {
  if (parent.type === 'ConditionalExpression') return parent.test !== value;
  // Beside text, as in fill="#{digits}", the value is a fragment.
  if (parent.type === 'SvelteMustacheTag') {
    const owner = parent.parent;
    return (owner.type === 'SvelteAttribute' || owner.type === 'SvelteStyleDirective') && owner.value.length === 1;
  }
  return PASSES_ON.test(parent.type) || value.type === 'SpreadElement';
}

function functionAround(node: Node): Node | undefined {
  let outer: Node | undefined = node;
  while (outer && !outer.type.includes('Function')) outer = outer.parent;
  return outer;
}

/** The variable, parameter or field that a holder gives its value to. */
function targetOf(holder: Node): Node | null | undefined {
  if ('id' in holder) return holder.id;
  return 'left' in holder ? holder.left : undefined;
}

function holdingInEnum(root: Node, member: NodeOf<'TSEnumMember'>): Holding {
  const container = member.parent;
  // Older parsers give an enum no body of its own.
  const holder = targetOf(container) ? container : container.parent;
  return { path: [lastName(member.id)], container, root, holder, annotations: [] };
}

export function holdingOf(node: Node): Holding {
  const first = parentOf(node);
  if (first.type === 'TSEnumMember' && first.initializer === node) return holdingInEnum(node, first);
  const path: (string | undefined)[] = [];
  const annotations: [Node, number][] = [];
  const annotate = (type: Node | null | undefined): void => void (type && annotations.push([type, path.length]));
  let container: Container | undefined;
  for (let root = node; ;) {
    const parent = parentOf(root);
    let next: Node | undefined = parent;
    if (parent.type === 'Property' && parent.value === root && parent.parent.type === 'ObjectExpression') {
      path.push(keyOf(parent));
      next = parent.parent;
      container ??= parent.parent;
    } else if (parent.type === 'ArrayExpression') {
      path.push(undefined);
      container ??= parent;
    } else if (parent.type === 'TSAsExpression' || parent.type === 'TSSatisfiesExpression')
      annotate(parent.typeAnnotation);
    else if (isKeptBy(parent, root)) annotate(typeArgumentOf(parent));
    else if (parent.type === 'ReturnStatement' || (parent.type === 'ArrowFunctionExpression' && parent.body === root)) {
      // What a function returns is for whatever the function is for.
      next = functionAround(parent);
      if (next && 'returnType' in next) annotate(next.returnType);
      if (next?.type === 'FunctionDeclaration') return { path, container, root, holder: next, annotations };
    } else if (!passesOn(parent, root)) next = undefined;
    if (!next) {
      const target = targetOf(parent) ?? parent;
      if ('typeAnnotation' in target) annotate(target.typeAnnotation);
      // A call's type argument may be that of its result, and a bare string is then a key: `useStored<CssColor>('accent')`.
      if (path.some((key) => key !== undefined)) annotate(typeArgumentOf(parent));
      return { path, container, root, holder: parent, annotations };
    }
    root = next;
  }
}

/** The name that a holder gives to its value: a variable's, a field's, an attribute's or a function's. */
export function nameGivenBy(holder: Node, root: Node): string {
  if (holder.type === 'BinaryExpression') return lastName(holder.left === root ? holder.right : holder.left);
  if (holder.type === 'SwitchCase') return lastName(holder.parent.discriminant);
  // In `{ fill: paint = 'red' }`, the key is the name that counts.
  if (holder.type === 'AssignmentPattern' && holder.parent.type === 'Property') return keyOf(holder.parent);
  const target = targetOf(holder);
  // const [tint, setTint] = useState(…)
  if (target?.type === 'ArrayPattern' && root.type === 'CallExpression') return lastName(target.elements[0]);
  const key = 'key' in holder && 'type' in holder.key ? holder.key : undefined;
  return attributeName(holder) ?? lastName(target ?? key ?? calleeOf(holder));
}

/** The name of what a value stands in for, as in `props.tint ?? 'red'`; `''` if it is no fallback. */
export function nameReplacedBy(node: Node): string {
  const parent = parentOf(node);
  if (parent.type !== 'LogicalExpression' || parent.operator === '&&' || parent.right !== node) return '';
  const last = parent.left.type === 'LogicalExpression' ? parent.left.right : parent.left;
  return lastName(last.type === 'ChainExpression' ? last.expression : last);
}

/** Whether the object that has the value is a style that goes to the page as it is, or one whose values may be keys of a theme. */
export function styleKindOf(holding: Holding, hasType: TypeReader): 'plain' | 'themed' | undefined {
  const { holder, root, path, annotations } = holding;
  const name = nameGivenBy(holder, root);
  const callee = calleeOf(holder);
  const isPlain =
    /^(?:style|ngStyle)$/.test(attributeName(holder) ?? '') ||
    (name === 'create' && ownerName(callee) === 'StyleSheet') ||
    (name === 'assign' && isCall(holder) && lastName(holder.arguments[0]) === 'style') ||
    annotations.some(([type, depth]) => depth > 0 && hasType(type, path.slice(1, depth), /^CSSProperties$/));
  if (isPlain) return 'plain';
  const isThemed =
    /^(?:sx|css|keyframes)$|styles?$/i.test(name) ||
    /^(?:styled|stylex|makeStyles|createStyles)$/.test(firstName(callee)) ||
    path.some((key) => /^(?:sx|style|styles|styleOverrides)$/.test(key ?? ''));
  return isThemed ? 'themed' : undefined;
}
