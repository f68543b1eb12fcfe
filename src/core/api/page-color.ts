import type { ColorArgument } from '../../../types/inputs.js';
import type { PageColorParam } from '../../../types/page-color.js';
import { originOf } from '../page-writer/origin.js';
import type { PageColor } from '../page-writer/page-color.js';
import { RelativeColor } from '../page-writer/relative-color.js';

/**
 * Changes a color that only the page knows. It writes relative colors and `color-mix()`, so the browser does the work.
 * It takes a literal, a `CssColor` or a `Color`, and adds no parser to a bundle. `inherit` and its kin throw.
 *
 * ```ts
 * pageColor('var(--brand)').darken(0.1).alpha(0.5).toCss();
 * ```
 */
export function pageColor<const Input extends ColorArgument>(input: PageColorParam<Input>): PageColor {
  return input instanceof RelativeColor ? input : new RelativeColor(originOf(input));
}
