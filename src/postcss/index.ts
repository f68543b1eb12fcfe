import type { PluginCreator } from 'postcss';
import type { PluginOptions } from '../check/index.js';
import { createPlugin } from './plugin.js';

/**
 * A PostCSS plugin that reports mistyped colors, and resolves `egal()`, legacy adjusters and your own names.
 *
 * ```js
 * export default { plugins: [truehue({ severity: 'error' })] };
 * ```
 */
const truehue: PluginCreator<PluginOptions> = Object.assign(createPlugin, { postcss: true as const });

export default truehue;
