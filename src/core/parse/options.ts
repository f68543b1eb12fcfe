import { checkOption, checkOptions, withoutIndex } from '../arguments.js';
import type { ParseMode } from './state.js';

/** How text is read. */
export interface ParseOptions {
  /** `'lenient'` by default. */
  readonly mode?: ParseMode;
}

/** `ParseOptions`, or what `map` and its kin pass second, so that a reader can be their callback. */
export type ReaderOptions = (ParseOptions & object) | number;

export function modeOf(options: ReaderOptions | undefined, usual: ParseMode = 'lenient'): ParseMode {
  checkOptions(withoutIndex([options])[0], 'mode');
  const mode = typeof options === 'number' ? undefined : options?.mode;
  return mode === undefined ? usual : checkOption('mode', mode, ['strict', 'css', 'lenient']);
}
