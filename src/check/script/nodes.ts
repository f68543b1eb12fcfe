// The trees that scripts are read from: ESTree with JSX and TypeScript, and the markup around an expression.
import type { TSESTree } from '@typescript-eslint/types';

interface MarkupNode<Type extends string, Parent = Node> {
  readonly type: Type;
  readonly range: TSESTree.Range;
  readonly parent: Parent;
}

// vue-eslint-parser's nodes

interface VIdentifier extends MarkupNode<'VIdentifier'> {
  readonly name: string;
  readonly rawName: string;
}

interface VDirectiveKey extends MarkupNode<'VDirectiveKey'> {
  readonly name: VIdentifier;
  readonly argument: VIdentifier | VExpressionContainer | null;
}

interface VLiteral extends MarkupNode<'VLiteral'> {
  readonly value: string;
}

type VExpressionContainer = MarkupNode<'VExpressionContainer'>;

interface VAttribute extends MarkupNode<'VAttribute', VStartTag> {
  readonly key: VIdentifier | VDirectiveKey;
  readonly value: VLiteral | VExpressionContainer | null;
}

interface VStartTag extends MarkupNode<'VStartTag', VElement> {
  readonly attributes: readonly VAttribute[];
}

interface VElement extends MarkupNode<'VElement'> {
  readonly rawName: string;
}

// svelte-eslint-parser's nodes

interface SvelteName extends MarkupNode<'SvelteName'> {
  readonly name: string;
}

interface SvelteLiteral extends MarkupNode<'SvelteLiteral'> {
  readonly value: string;
}

type SvelteMustacheTag = MarkupNode<'SvelteMustacheTag'>;

export interface SvelteAttribute extends MarkupNode<'SvelteAttribute', SvelteStartTag> {
  readonly key: SvelteName;
  readonly value: readonly (SvelteLiteral | SvelteMustacheTag)[];
}

export interface SvelteStyleDirective extends MarkupNode<'SvelteStyleDirective'> {
  readonly key: { readonly name: SvelteName | TSESTree.Identifier };
  readonly value: readonly (SvelteLiteral | SvelteMustacheTag)[];
}

interface SvelteStartTag extends MarkupNode<'SvelteStartTag', SvelteElement> {
  readonly attributes: readonly Node[];
}

interface SvelteElement extends MarkupNode<'SvelteElement'> {
  readonly name: Node;
}

/** What an expression in markup is the value of. */
export type BindingTarget = { readonly element: string; readonly attribute: string } | { readonly property: string };

/** Stands above an expression that a host has cut out of its markup. */
export interface MarkupBinding extends MarkupNode<'MarkupBinding'> {
  readonly target: BindingTarget;
}

/** Each node has its `parent`, and a `range` that counts from the start of the file. */
export type Node =
  | TSESTree.Node
  | VIdentifier
  | VDirectiveKey
  | VLiteral
  | VExpressionContainer
  | VAttribute
  | VStartTag
  | VElement
  | SvelteName
  | SvelteLiteral
  | SvelteMustacheTag
  | SvelteAttribute
  | SvelteStartTag
  | SvelteElement
  | SvelteStyleDirective
  | MarkupBinding;

export type NodeType = `${Node['type']}`;

export type NodeOf<Type extends NodeType, Each extends Node = Node> = Each extends unknown
  ? `${Each['type']}` extends Type
    ? Each
    : never
  : never;

/** A node whose text is read: a string, a template, or the text of an attribute. */
export type TextNode = NodeOf<'Literal' | 'TemplateLiteral' | 'VLiteral' | 'SvelteAttribute' | 'SvelteStyleDirective'>;

/** ESTree's own types do not know that markup may stand above an expression. A program is its own parent. */
export const parentOf = (node: Node): Node => node.parent ?? node;

export const isCall = (node: Node): node is NodeOf<'CallExpression' | 'NewExpression'> =>
  node.type === 'CallExpression' || node.type === 'NewExpression';

export const calleeOf = (node: Node): Node | undefined => (isCall(node) ? node.callee : undefined);
