import ts from 'typescript';
import { OPTIONS } from './compiler.js';
import { entries } from './entries.js';

/** `'function: option'` for each key of each parameter of the built package's functions and methods. */
export function optionsTaken() {
  const paths = entries.map(({ file }) => `dist/${file}.d.ts`);
  const program = ts.createProgram(paths, OPTIONS);
  const checker = program.getTypeChecker();

  function keysOf(type: ts.Type): string[] {
    if (type.isUnion()) return type.types.flatMap(keysOf);
    if (checker.isTupleType(type)) return checker.getTypeArguments(type as ts.TypeReference).flatMap(keysOf);
    return checker
      .getApparentType(type)
      .getProperties()
      .map(({ name }) => name);
  }

  const claimsOf = (symbol: ts.Symbol) =>
    checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters.filter(({ name }) => /options|rest/i.test(name)))
      .flatMap((parameter) => keysOf(checker.getTypeOfSymbol(parameter)).map((key) => `${symbol.name}: ${key}`));

  const exported = paths.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!),
  );
  const members = exported.flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties());
  return new Set([...exported, ...members].flatMap(claimsOf));
}
