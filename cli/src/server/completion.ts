import { type CompletionItem, CompletionItemKind, type CompletionParams } from 'vscode-languageserver/node';
import { completionsAt } from '../engine/index.js';
import { offsetOf, textEditOf } from './places.js';
import type { Opened } from './workspace.js';

export function completion({ file, snapshot }: Opened, { position }: CompletionParams): CompletionItem[] {
  return completionsAt(file, offsetOf(file, position), snapshot).map((each) => {
    const { name, text, value, color, wrapper } = each;
    return {
      label: wrapper ? text : name,
      kind: color ? CompletionItemKind.Color : CompletionItemKind.Variable,
      detail: value,
      // Editors draw the swatch from a documentation that is a color and no more.
      documentation: color && (color.getAlpha() < 1 ? color.toRgbString() : color.toHex()),
      filterText: wrapper ? `var(${name}` : name,
      sortText: name,
      textEdit: textEditOf(file, each),
    };
  });
}
