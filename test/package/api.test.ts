// The public API as text, so that a change to it shows in review. `npx vitest run api -u` records a change.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OPTIONS } from '../support/compiler.js';
import { entries } from '../support/entries.js';

const program = ts.createProgram(
  entries.map(({ file }) => `dist/${file}.d.ts`),
  OPTIONS,
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

function exportsOf(file: string) {
  const source = program.getSourceFile(`dist/${file}.d.ts`)!;
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(source)!)
    .map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const text = symbol
        .declarations!.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
        .join('\n');
      return {
        name: exported.name,
        text: text.replace(/^declare |\$\d\b/g, ''),
        isDocumented: symbol.getDocumentationComment(checker).length > 0,
      };
    })
    .sort((first, second) => (first.name < second.name ? -1 : 1));
}

test.each(entries)('$specifier is as recorded, documented, and free of any', async ({ file }) => {
  const exported = exportsOf(file);
  expect(
    exported.filter(({ isDocumented, text }) => !isDocumented || /(?<!')\bany\b/.test(text)).map(({ name }) => name),
  ).toEqual([]);
  await expect(exported.map(({ name, text }) => `// ${name}\n${text}\n`).join('')).toMatchFileSnapshot(
    `../../api/${file}.txt`,
  );
});
