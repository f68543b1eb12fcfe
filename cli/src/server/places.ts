// Between the protocol's addresses and positions, and the engine's paths and offsets.
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import type { Position, Range, TextEdit } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import type { Replacement, Span } from '../../../src/check/index.js';
import { linesOf } from '../engine/index.js';

type Text = { readonly text: string };

const EXTENSIONS: Readonly<Record<string, string>> = {
  javascript: 'js',
  javascriptreact: 'jsx',
  typescript: 'ts',
  typescriptreact: 'tsx',
  xml: 'svg',
};

/** A document that is no file, such as an untitled one, gets a path of its own on which nothing lies. */
export function pathOfUri(uri: string, languageId = ''): string {
  const parsed = URI.parse(uri);
  if (parsed.scheme === 'file') return resolve('/', parsed.fsPath);
  const folder = createHash('sha1').update(uri).digest('hex');
  return resolve('/.truehue', folder, `untitled.${EXTENSIONS[languageId] ?? languageId}`);
}

/** Both count UTF-16 units, and agree on what ends a line. */
export function rangeOf(file: Text, span: Span): Range {
  const { line, column, endLine, endColumn } = linesOf(file).placeOf(span);
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
}

export const offsetOf = (file: Text, { line, character }: Position): number =>
  linesOf(file).offsetAt(line + 1, character + 1);

export const textEditOf = (file: Text, edit: Replacement): TextEdit => ({
  range: rangeOf(file, edit),
  newText: edit.text,
});
