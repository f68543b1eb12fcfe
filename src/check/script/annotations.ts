// Reads the types that are written in the file itself. No type information is needed.
import type { TSESTree } from '@typescript-eslint/types';
import { keyOf, lastName } from './names.js';
import type { Node, NodeOf } from './nodes.js';

/** The keys of the objects around a value, innermost first. An array is `undefined`. */
export type Path = readonly (string | undefined)[];

/** Tells whether a type gives one of the wanted names to the value at the end of a path. */
export type TypeReader = (type: Node, path: Path, wanted: RegExp) => boolean;

const MAX_STEPS = 32;

function declaredTypes(program: TSESTree.Program): Map<string, Node> {
  const declared = new Map<string, Node>();
  for (const statement of program.body) {
    const node = 'declaration' in statement ? statement.declaration : statement;
    if (node?.type === 'TSInterfaceDeclaration') declared.set(node.id.name, node.body);
    else if (node?.type === 'TSTypeAliasDeclaration') declared.set(node.id.name, node.typeAnnotation);
  }
  return declared;
}

export function createTypeReader(program: TSESTree.Program): TypeReader {
  const declared = declaredTypes(program);
  const fields = new Map<Node, Map<string, Node | undefined>>();

  function fieldOf(type: NodeOf<'TSTypeLiteral' | 'TSInterfaceBody'>, key: string | undefined): Node | undefined {
    let known = fields.get(type);
    if (!known) {
      fields.set(type, (known = new Map<string, Node | undefined>()));
      for (const member of 'members' in type ? type.members : type.body) {
        if (member.type === 'TSPropertySignature') known.set(keyOf(member), member.typeAnnotation);
        else if (member.type === 'TSIndexSignature') known.set('*', member.typeAnnotation);
      }
    }
    return key === undefined ? undefined : (known.get(key) ?? known.get('*'));
  }

  function reaches(type: Node | undefined, path: Path, wanted: RegExp, steps: number): boolean {
    // Aliases may refer to each other.
    if (!type || steps > MAX_STEPS) return false;
    const same = (inner: Node | undefined): boolean => reaches(inner, path, wanted, steps + 1);
    const member = (inner: Node | undefined): boolean =>
      path.length > 0 && reaches(inner, path.slice(0, -1), wanted, steps + 1);
    switch (type.type) {
      case 'TSTypeReference': {
        const name = lastName(type.typeName);
        const [first, second] = type.typeArguments?.params ?? [];
        if (wanted.test(name)) return !path.length;
        if (/^(?:Readonly|Partial|Required)$/.test(name)) return same(first);
        return /^(?:Record|Array|ReadonlyArray)$/.test(name) ? member(second ?? first) : same(declared.get(name));
      }
      case 'TSUnionType': {
        // Beside other strings, as in `CssColor | 'auto'`, a word may be no color.
        const others = type.types.filter((each) => !/^TS(?:Undefined|Null|Number|Boolean)Keyword$/.test(each.type));
        return others.length > 0 && others.every(same);
      }
      case 'TSIntersectionType':
        return type.types.some(same);
      case 'TSArrayType':
        return member(type.elementType);
      case 'TSMappedType':
        return member(type.typeAnnotation);
      case 'TSTypeLiteral':
      case 'TSInterfaceBody':
        return member(fieldOf(type, path.at(-1)));
      case 'TSTypeAnnotation':
      case 'TSTypeOperator':
        return same(type.typeAnnotation);
      default:
        return false;
    }
  }

  return (type, path, wanted) => reaches(type, path, wanted, 0);
}
