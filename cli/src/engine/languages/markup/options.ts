import { inspectAt, isSureColor, type Written } from '../../../../../src/check/index.js';
import type { SourceFile } from '../language.js';
import type { Tag } from './tags.js';

/** Checks the hex values in each list of options that offers colors. */
export function inspectOptions(file: SourceFile, tags: readonly Tag[]): void {
  const lists: Written[][] = [[]];
  for (const { name, attributes } of tags) {
    if (name === 'select' || name === 'datalist') lists.push([]);
    const value = name === 'option' ? attributes.find((each) => each.name === 'value')?.value : undefined;
    if (value && /^#[#\w]+$/.test(value.text)) lists[lists.length - 1].push(value);
  }
  for (const values of lists) {
    const colorsBeside = values.filter(({ text }) => isSureColor(text)).length;
    if (colorsBeside > 1) for (const value of values) inspectAt(file, value, { kind: 'named', colorsBeside });
  }
}
