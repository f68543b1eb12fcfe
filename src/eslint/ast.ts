// The trees of ESTree, JSX, typescript-eslint and vue-eslint-parser, as far as the rules read them.
import type { Rule } from 'eslint';

/** Any node. Which fields it has depends on its `type`. */
export interface AstNode {
  readonly type: string;
  readonly range: readonly [start: number, end: number];
  readonly parent: AstNode;
  readonly name?: string | AstNode;
  readonly rawName?: string;
  readonly value?: unknown;
  readonly operator?: string;
  readonly computed?: boolean;
  readonly key?: AstNode;
  readonly id?: AstNode;
  readonly initializer?: AstNode;
  readonly left?: AstNode;
  readonly right?: AstNode;
  readonly test?: AstNode;
  readonly tag?: AstNode;
  readonly quasi?: AstNode;
  readonly callee?: AstNode;
  readonly object?: AstNode;
  readonly property?: AstNode;
  readonly argument?: AstNode;
  readonly expression?: AstNode;
  readonly declaration?: AstNode;
  readonly discriminant?: AstNode;
  readonly source?: AstNode;
  readonly body?: AstNode | readonly AstNode[];
  readonly arguments?: readonly AstNode[];
  readonly attributes?: readonly AstNode[];
  readonly properties?: readonly AstNode[];
  readonly elements?: readonly (AstNode | null)[];
  readonly expressions?: readonly AstNode[];
  readonly typeAnnotation?: AstNode;
  readonly returnType?: AstNode;
  readonly typeName?: AstNode;
  readonly typeArguments?: AstNode;
  readonly elementType?: AstNode;
  readonly params?: readonly AstNode[];
  readonly types?: readonly AstNode[];
  readonly members?: readonly AstNode[];
}

/** The last name in an identifier, a member access, a key or an attribute's name; `''` if there is none. */
export function lastName(node: AstNode | undefined): string {
  switch (node?.type) {
    case 'Literal':
    case 'VLiteral':
      return `${node.value as string}`;
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return node.computed && node.property?.type !== 'Literal' ? '' : lastName(node.property);
    case 'TSQualifiedName':
      return lastName(node.right);
    case 'VDirectiveKey':
      return lastName(node.name as AstNode) === 'bind' ? lastName(node.argument) : '';
    case 'JSXNamespacedName':
      return lastName(node.name as AstNode);
    default:
      return typeof node?.name === 'string'
        ? (node.type === 'VIdentifier' && node.name !== 'bind' && node.rawName) || node.name
        : '';
  }
}

/** The first name in a chain such as `styled.div.attrs({})`. */
export function firstName(node: AstNode | undefined): string {
  const inner = node?.callee ?? node?.object ?? node?.expression;
  return inner ? firstName(inner) : lastName(node);
}

/** A key's name. One that a call makes, as in `[variable('bg-color')]`, goes by its argument. */
export function keyOf({ computed, key }: AstNode): string {
  const written = key?.arguments?.[0] ?? key;
  return computed && written?.type !== 'Literal' ? '' : lastName(written);
}

/** `backgroundColor` and `WebkitTextStroke` as CSS spells them. */
export const toKebab = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** Gives the listeners to ESLint, and to the template of a Vue file too. */
export function listen(
  context: Rule.RuleContext,
  listeners: Record<string, (node: AstNode) => void>,
): Rule.RuleListener {
  const { defineTemplateBodyVisitor } = (context.sourceCode.parserServices ?? {}) as {
    defineTemplateBodyVisitor?: (template: unknown, script: unknown) => unknown;
  };
  return (defineTemplateBodyVisitor?.({ ...listeners }, { ...listeners }) ?? listeners) as Rule.RuleListener;
}
