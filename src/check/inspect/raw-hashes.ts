import type { Replacement } from '../stylesheet/nodes.js';
import { RAW_HASH, rawHashesIn, rawHashesInCss } from '../stylesheet/svg-address.js';
import type { Inspection } from './inspection.js';
import type { Written } from './written.js';

function reportAll(inspection: Inspection, repairs: readonly Replacement[], offset: number, isLikely = false): void {
  for (const { text, start, end } of repairs) {
    const span = { start: offset + start, end: offset + end };
    const repair = { ...span, text, isSafe: true };
    const advice = `write ${text}`;
    inspection.report({
      ...span,
      rule: 'usable-color',
      kind: 'svgAddress',
      reason: RAW_HASH,
      advice,
      repair,
      isLikely,
    });
  }
}

/** Reports each `#` that cuts off an SVG image in a `data:` URL. */
export function inspectHashes(inspection: Inspection, { text, start }: Written, isLikely?: boolean): void {
  reportAll(inspection, rawHashesIn(text, 0), start, isLikely);
}

export function inspectHashesInCss(inspection: Inspection, { text, start }: Written, property?: string): void {
  reportAll(inspection, rawHashesInCss(text, property), start);
}
