import type { CustomAtRules, Visitor } from 'lightningcss';
import { createTransform } from '../check/index.js';
import { ignoresFunctions } from './version.js';
import { createVisitor, type LightningOptions } from './visitor.js';

/**
 * A Lightning CSS visitor that reports mistyped colors, and resolves `egal()`, legacy adjusters and your own names.
 *
 * ```js
 * transform({ filename, code, visitor: truehue({ severity: 'error' }) });
 * ```
 */
export default function truehue(options: LightningOptions = {}): () => Visitor<CustomAtRules> {
  const transform = createTransform(options, ['onWarning']);
  // Lightning CSS calls this once per stylesheet, so that builds running side by side share nothing.
  const start = (): Visitor<CustomAtRules> => createVisitor(transform, options);
  return ignoresFunctions() ? (start() as never) : start;
}
