import type { RuleName } from '../../../../src/check/index.js';
import type { Lines } from '../files/lines.js';
import { RULE_NAMES } from '../settings/read.js';

// The words must open a comment, or a line of one. What follows them runs to the end of the comment or of the line.
const DIRECTIVE = /truehue-disable-next-line(?<=(?:\/\/|\*|<!--)\s*truehue-disable-next-line)\b(.*?)(\*\/|-->|$)/gm;
const CLOSING_LINE = /\s*(?:\*\/|-->)/y;

/** The rules that `truehue-disable-next-line` comments silence, by line. One that names nothing silences all. */
export function findSilencedRules(source: string, lines: Lines): Map<number, readonly RuleName[]> {
  const silenced = new Map<number, readonly RuleName[]>();
  for (const { 0: directive, 1: rest, 2: closer, index } of source.matchAll(DIRECTIVE)) {
    const end = index + directive.length;
    CLOSING_LINE.lastIndex = end;
    const line = lines.lineAt(!closer && CLOSING_LINE.test(source) ? CLOSING_LINE.lastIndex : end) + 1;
    // As in ESLint, a reason may follow two hyphens.
    const words = rest
      .split('--')[0]
      .split(/[^\w-]+/)
      .filter(Boolean);
    const named = RULE_NAMES.filter((rule) => words.includes(rule));
    silenced.set(line, [...(silenced.get(line) ?? []), ...(words.length ? named : RULE_NAMES)]);
  }
  return silenced;
}
