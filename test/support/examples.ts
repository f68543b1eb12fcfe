// Code from Markdown. A line may end in `// => value`, `// throws: text` or `// error: text` (of the compiler).
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { OPTIONS } from './compiler.js';

interface Example {
  place: string;
  code: string;
}

export function blocksOf(page: string, text: string, languages: RegExp): Example[] {
  return [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, language]) => languages.test(language))
    .map(({ 2: code, index }) => ({ place: `${page}:${text.slice(0, index).split('\n').length}`, code }));
}

/** Adds a test for each example, which is compiled and run in `folder`. A past release's errors may have new words. */
export function testExamples(folder: string, blocks: Example[], { isPast = false } = {}) {
  const examples = blocks.map((example, index) => ({ ...example, path: `${folder}/${index}.tsx` }));
  for (const { path, code } of examples) writeFileSync(path, code);
  const options = { ...OPTIONS, jsx: ts.JsxEmit.ReactJSX, lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: ['node'] };
  const program = ts.createProgram(
    examples.map(({ path }) => path),
    options,
  );

  test.each(examples)('$place compiles, runs and gives what it states', ({ path, code }) => {
    const file = program.getSourceFile(path)!;
    const errors = ts
      .getPreEmitDiagnostics(program, file)
      .map(({ start, messageText }) => [
        file.getLineAndCharacterOfPosition(start!).line,
        ts.flattenDiagnosticMessageText(messageText, '\n'),
      ]);
    const stated = code
      .split('\n')
      .flatMap((line, index) =>
        line.includes('// error: ')
          ? [[index, expect.stringContaining(isPast ? '' : line.split('// error: ')[1])]]
          : [],
      );
    expect(errors).toEqual(stated);

    const checked = code
      .replace(/^.*\/\/ error: .*$/gm, '')
      .replace(
        /^(?:if \((.*?)\) )?(.*); \/\/ => (.*)$/gm,
        (_, condition = 'true', actual, expected) => `ok(${condition}); deepStrictEqual(${actual}, ${expected});`,
      )
      .replace(
        /^(.*); \/\/ throws: (.*)$/gm,
        (_, call, text) => `throws(() => ${call}, (error) => error.message.includes(${JSON.stringify(text)}));`,
      );
    expect(checked).not.toMatch(/\/\/ (=>|throws)/);
    const { outputText } = ts.transpileModule(checked, {
      fileName: path,
      compilerOptions: { ...options, module: ts.ModuleKind.ESNext },
    });
    writeFileSync(`${path}.mjs`, `import { deepStrictEqual, ok, throws } from 'node:assert';\n${outputText}`);
    execFileSync(process.execPath, [`${path}.mjs`], { stdio: 'pipe' });
  });
}

/** Each declaration in CSS blocks that ends in `=> result` or `warning: text`, in a comment. */
export const statedDeclarations = (page: string) =>
  blocksOf('', page, /^css$/)
    .flatMap(({ code }) => [...code.matchAll(/^ +(.*); \/\* (=>|warning:) (.*) \*\/$/gm)])
    .map(([, declaration, kind, stated]) => ({ declaration, isWarning: kind !== '=>', stated }));
