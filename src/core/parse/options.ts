import { checkOption } from '../arguments.js';
import type { ParseMode } from './state.js';

/** How text is read. */
export interface ParseOptions {
  /** `'lenient'` by default. */
  readonly mode?: ParseMode;
}

export function modeOf(options: ParseOptions | undefined): ParseMode {
  return options?.mode === undefined ? 'lenient' : checkOption('mode', options.mode, ['strict', 'css', 'lenient']);
}
