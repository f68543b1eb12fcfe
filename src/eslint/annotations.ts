import { keyOf, lastName, type AstNode } from './ast.js';

// Reads the types that are written in the file itself. No type information is needed.

const COLOR_TYPES = /^(?:CssColor|ColorInput)$/;
const MAX_STEPS = 32;

/** Gives the function that tells whether a type says that the value at the end of a path is a color. */
export function createTypeReader(program: AstNode): (type: AstNode, path: readonly (string | undefined)[]) => boolean {
  const declared = new Map<string, AstNode>();
  for (const statement of program.body as AstNode[]) {
    const { type, id, body, typeAnnotation } = statement.declaration ?? statement;
    if (type === 'TSInterfaceDeclaration' || type === 'TSTypeAliasDeclaration')
      declared.set(lastName(id), typeAnnotation ?? (body as AstNode));
  }
  const fields = new Map<AstNode, Map<string, AstNode>>();

  function fieldOf(type: AstNode, key: string | undefined): AstNode | undefined {
    const members = type.members ?? (type.body as AstNode[]);
    if (!fields.has(type))
      fields.set(type, new Map(members.map((member) => [member.key ? keyOf(member) : '*', member])));
    return key === undefined ? undefined : (fields.get(type)?.get(key) ?? fields.get(type)?.get('*'));
  }

  function reaches(type: AstNode | undefined, path: readonly (string | undefined)[], steps: number): boolean {
    // Aliases may refer to each other.
    if (!type || steps > MAX_STEPS) return false;
    const same = (inner: AstNode | undefined): boolean => reaches(inner, path, steps + 1);
    const member = (inner: AstNode | undefined): boolean =>
      path.length > 0 && reaches(inner, path.slice(0, -1), steps + 1);
    switch (type.type) {
      case 'TSTypeReference': {
        const name = lastName(type.typeName);
        const [first, second] = type.typeArguments?.params ?? [];
        if (COLOR_TYPES.test(name)) return !path.length;
        if (/^(?:Readonly|Partial|Required)$/.test(name)) return same(first);
        return /^(?:Record|Array|ReadonlyArray)$/.test(name) ? member(second ?? first) : same(declared.get(name));
      }
      case 'TSUnionType':
        // Beside other strings, as in `CssColor | 'auto'`, a word may be no color.
        return (
          !!type.types?.some(same) &&
          type.types.every((each) => same(each) || /^TS(?:Undefined|Null|Number|Boolean)Keyword$/.test(each.type))
        );
      case 'TSIntersectionType':
        return !!type.types?.some(same);
      case 'TSArrayType':
      case 'TSMappedType':
        return member(type.elementType ?? type.typeAnnotation);
      case 'TSTypeLiteral':
      case 'TSInterfaceBody':
        return member(fieldOf(type, path.at(-1)));
      default:
        return same(type.typeAnnotation);
    }
  }

  return (type, path) => reaches(type, path, 0);
}
