// A build step. The source names its numbers and sentences, and a user's bundler would ship each name.
// Here they are written out where they are used, and `fill(SENTENCE, value)` becomes a template literal.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

type Literal = ts.NumericLiteral | ts.StringLiteral;

function parse(path: string): ts.SourceFile {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
}

/** Only upper-case names count: nothing local is spelled so, which means that nothing can shadow them. */
function declaredLiterals(file: ts.SourceFile): Map<string, Literal> {
  const literals = new Map<string, Literal>();
  for (const { declarationList } of file.statements.filter(ts.isVariableStatement)) {
    if (!(declarationList.flags & ts.NodeFlags.Const)) continue;
    for (const { name, initializer: value } of declarationList.declarations) {
      if (value && (ts.isNumericLiteral(value) || ts.isStringLiteral(value)) && !/[a-z]/.test(name.getText()))
        literals.set(name.getText(), value);
    }
  }
  return literals;
}

function visibleLiterals(file: ts.SourceFile): Map<string, Literal> {
  const literals = declaredLiterals(file);
  for (const { importClause, moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const { text: from } = moduleSpecifier as ts.StringLiteral;
    const bindings = importClause?.namedBindings;
    if (!from.startsWith('.') || !bindings || !ts.isNamedImports(bindings)) continue;
    const exported = declaredLiterals(parse(resolve(dirname(file.fileName), from.replace(/js$/, 'ts'))));
    for (const { name, propertyName = name } of bindings.elements) {
      const literal = exported.get(propertyName.text);
      if (literal) literals.set(name.text, literal);
    }
  }
  return literals;
}

/** The text of a source file, with its named literals written out. */
export function inlineLiterals(path: string): string {
  const file = parse(path);
  const literals = visibleLiterals(file);
  const literalOf = (node: ts.Node): Literal | undefined =>
    ts.isIdentifier(node) && (node.parent as ts.NamedDeclaration).name !== node ? literals.get(node.text) : undefined;

  const printFill = ({ expression, arguments: [template, ...values] }: ts.CallExpression): string | undefined => {
    const parts = expression.getText() === 'fill' && literalOf(template)?.text.split('{}');
    if (!parts || values.some(ts.isSpreadElement)) return undefined;
    if (parts.length !== values.length + 1)
      throw new Error(`${path}: ${template.getText()} needs one value for each {}`);
    const escaped = parts.map((part) => part.replace(/[`$\\]/g, '\\$&'));
    return `\`${escaped.reduce((text, part, index) => `${text}\${${print(values[index - 1])}}${part}`)}\``;
  };

  const print = (node: ts.Node): string => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) return node.getText();
    const literal = literalOf(node);
    const written = literal ? `(${literal.getText()})` : ts.isCallExpression(node) && printFill(node);
    if (written) return written;
    let text = '';
    let from = node.getStart();
    node.forEachChild((child) => {
      text += file.text.slice(from, child.getStart()) + print(child);
      from = child.end;
    });
    return text + file.text.slice(from, node.end);
  };
  return print(file);
}
