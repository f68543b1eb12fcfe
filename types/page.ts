import type { PAGE_COLORS } from '../src/core/grammar/context.js';
import type { ScanText } from './reader.js';

export type ScanPage<Text> = ScanText<Text, (typeof PAGE_COLORS)[number]>;
