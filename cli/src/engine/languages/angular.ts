import type { Written } from '../../../../src/check/index.js';
import type { SourceFile } from './language.js';
import { inspectTags } from './markup/attributes.js';
import { inspectStylesheet } from './stylesheet/index.js';

/** The `template` of a component. Angular drops any script in it. */
export function inspectAngularTemplate(file: SourceFile, template: Written): void {
  for (const { name, content } of inspectTags(file, template))
    if (name === 'style') inspectStylesheet(file, content, 'css');
}
