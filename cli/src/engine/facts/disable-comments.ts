import type { Report, RuleName } from '../../../../src/check/index.js';
import type { Lines } from '../files/lines.js';
import { nearestChoice } from '../settings/choices.js';
import { RULE_NAMES } from '../settings/read.js';
import { unreadableReport } from './facts.js';

// The words must open a comment, or a line of one. What follows them runs to the end of the comment or of the line.
const DIRECTIVE = /truehue-disable-next-line(?<=(?:\/\/|\*|<!--)\s*truehue-disable-next-line)\b(.*?)(\*\/|-->|$)/gm;
const CLOSING_LINE = /\s*(?:\*\/|-->)/y;

/** As in ESLint, a reason may follow two hyphens. */
const wordsIn = (rest: string): string[] => rest.split('--')[0].match(/[\w-]+/g) ?? [];

/** The rules that `truehue-disable-next-line` comments silence, by line. One that names nothing silences all. */
export function findSilencedRules(source: string, lines: Lines): Map<number, readonly RuleName[]> {
  const silenced = new Map<number, readonly RuleName[]>();
  for (const { 0: directive, 1: rest, 2: closer, index } of source.matchAll(DIRECTIVE)) {
    const end = index + directive.length;
    CLOSING_LINE.lastIndex = end;
    const line = lines.lineAt(!closer && CLOSING_LINE.test(source) ? CLOSING_LINE.lastIndex : end) + 1;
    const words = wordsIn(rest);
    const named = RULE_NAMES.filter((rule) => words.includes(rule));
    silenced.set(line, [...(silenced.get(line) ?? []), ...(words.length ? named : RULE_NAMES)]);
  }
  return silenced;
}

/** A warning for each word in such a comment that is meant as a rule, and is none. */
export function findUnknownRules(source: string): Report[] {
  if (!source.includes('truehue-disable')) return [];
  return [...source.matchAll(DIRECTIVE)].flatMap(({ 1: rest, index }) => {
    const words = wordsIn(rest);
    const others = words.filter((word) => !RULE_NAMES.some((rule) => rule === word));
    const word =
      others.find((each) => each.includes('-') && nearestChoice(each, RULE_NAMES)) ??
      (others.length === words.length ? others.at(0) : undefined);
    if (!word) return [];
    const start = source.indexOf(word, index + 'truehue-disable-next-line'.length);
    const span = { start, end: start + word.length };
    const meant = nearestChoice(word, RULE_NAMES);
    const advice = meant ? undefined : 'name a rule, or put two hyphens before a reason';
    return [
      {
        ...unreadableReport(`there is no rule ${word}`),
        ...span,
        advice,
        repair: meant ? { ...span, text: meant } : undefined,
      },
    ];
  });
}

export type CommentMarks = readonly [opening: string, closing: string];
