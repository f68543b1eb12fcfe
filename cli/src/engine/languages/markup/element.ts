// An element's attributes, in any markup.
import { inspectElement, type MarkupElement, spanOfWritten, type Written } from '../../../../../src/check/index.js';
import { scopeOfKind } from '../../facts/scope.js';
import type { SourceFile } from '../language.js';
import { noteLink } from '../text/imports.js';
import { plainValue } from '../text/names.js';
import { scanNames } from '../text/scan.js';

/** Checks the attributes that have text for a value, and notes their variables and classes. */
export function readElement(file: SourceFile, element: MarkupElement): void {
  const { notes } = file;
  const valueOf = (wanted: string): string | undefined =>
    element.attributes.find(({ name }) => name === wanted)?.value.text;
  if (element.name === 'link') noteLink(notes, valueOf('rel'), valueOf('href'));
  for (const { name, value } of element.attributes) {
    if (name.startsWith('--')) defineBefore(file, name, value);
    if (/^--[\w-]+$/.test(value.text)) notes.refer({ name: value.text, ...spanOfWritten(value), role: 'handed' });
    else scanNames(notes, { ...value, text: `${value.text};` }, /^style$/i.test(name) ? 'attribute' : 'text');
  }
  inspectElement(file, element);
}

/** Notes a variable that an attribute or a directive names, and that gets the value which follows. */
export function defineBefore({ notes, source }: SourceFile, name: string, value: Written): void {
  const start = Math.max(source.lastIndexOf(name, value.start), 0);
  const at = { name, start, end: start + name.length };
  notes.define({
    ...at,
    value: plainValue(value.text) || undefined,
    valueStart: value.start,
    scope: scopeOfKind('attribute'),
  });
}
