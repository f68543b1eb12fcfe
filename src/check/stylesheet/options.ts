import type { NameSet } from '../../core/api/names.js';
import type { EgalOptions } from '../../theme/egal.js';

/** What the PostCSS and Lightning CSS plugins do. */
export interface PluginOptions {
  /** Whether a mistyped color is a `'warning'` (the default) or stops the build as an `'error'`. */
  readonly severity?: 'warning' | 'error';
  /** Your own color names, as `createColor` takes them. An array of colors gives a declaration for each. */
  readonly names?: NameSet | readonly NameSet[];
  /** The defaults for `egal()`. */
  readonly egal?: EgalOptions;
  /** Adds sRGB values for browsers that lack the newer color functions. */
  readonly fallbacks?: boolean;
  /** `false` removes a declaration whose `color()` adjusters depend on `var()`. By default it stays, with a warning. */
  readonly preserveCustomProps?: boolean;
}
