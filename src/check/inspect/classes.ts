import { arbitraryValuesIn, hexUtilitiesIn } from '../stylesheet/arbitrary.js';
import type { Inspection } from './inspection.js';
import { inspectValue } from './value.js';
import type { Written } from './written.js';

export const mayHoldArbitraryValue = (text: string): boolean => /-\[|[a-z]-#[#\w]|\[(?:--[\w-]+|[a-z-]+):/.test(text);

/** Checks a list of classes, as in a `class` attribute or after `@apply`. */
export function inspectClasses(inspection: Inspection, classes: Written): void {
  for (const value of [...arbitraryValuesIn(classes), ...hexUtilitiesIn(classes)])
    inspectValue(inspection, { ...value, isInClass: true }, { spell: (repair) => repair.replace(/\s+/g, '_') });
}
