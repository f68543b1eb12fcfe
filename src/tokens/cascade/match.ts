// Whether a selector matches a root with given classes and attributes, and which ones would make it match.
import type { Mark, MarkTest, Test } from './selectors.js';

/** `MARKED` is a match by way of one of the root's marks. */
export const Match = { NONE: 0, BARE: 1, MARKED: 2 } as const;
export type Match = (typeof Match)[keyof typeof Match];

export const closest = (matches: readonly Match[]): Match =>
  matches.reduce((best, match) => (match > best ? match : best), Match.NONE);

function satisfies(mark: Mark, { attribute, operator, value = '', ignoresCase }: MarkTest): boolean {
  if (mark.attribute !== attribute) return false;
  const [has, wanted] = [mark.value ?? '', value].map((text) => (ignoresCase ? text.toLowerCase() : text));
  switch (operator) {
    case undefined:
      return true;
    case '=':
      return has === wanted;
    case '~=':
      return !!wanted && has.split(/\s+/).includes(wanted);
    case '|=':
      return has === wanted || has.startsWith(`${wanted}-`);
    case '^=':
      return !!wanted && has.startsWith(wanted);
    case '$=':
      return !!wanted && has.endsWith(wanted);
    default:
      return !!wanted && has.includes(wanted);
  }
}

/** `parent` is how the enclosing rule matches. */
export function matchOf(test: Test, marks: readonly Mark[], parent: Match): Match {
  if (test.kind === 'mark') return marks.some((mark) => satisfies(mark, test)) ? Match.MARKED : Match.NONE;
  if (!('tests' in test)) return test.kind === 'parent' ? parent : test.kind === 'never' ? Match.NONE : Match.BARE;
  const matches = test.tests.map((each) => matchOf(each, marks, parent));
  if (test.kind === 'none') return closest(matches) ? Match.NONE : Match.BARE;
  return test.kind === 'all' && matches.includes(Match.NONE) ? Match.NONE : closest(matches);
}

/** Whether only `body` can match. `parent` says so of the enclosing rule. */
export function needsBody(test: Test, parent: { readonly isOfBody: boolean }): boolean {
  if (test.kind === 'all') return test.tests.some((each) => needsBody(each, parent));
  if (test.kind === 'any') return test.tests.every((each) => needsBody(each, parent));
  return test.kind === 'body' || (test.kind === 'parent' && parent.isOfBody);
}

/** The marks that turn a selector off, as `.light` does in `:root:not(.light)`. */
export function excludedMarks(test: Test): readonly Mark[] {
  if (!('tests' in test)) return [];
  if (test.kind !== 'none') return test.tests.flatMap(excludedMarks);
  return test.tests.flatMap((each) => waysToMatch(each, [])).flatMap(({ marks }) => (marks.length === 1 ? marks : []));
}

/** One way to match a selector. */
export interface Way {
  readonly marks: readonly Mark[];
  /** Whether the selector names the root, as `html.dark` does and `.dark` does not. */
  readonly namesRoot: boolean;
}

/** Lists within lists multiply. */
const MAX_WAYS = 32;
const PLAIN: Way = { marks: [], namesRoot: false };

export function waysToMatch(test: Test, parent: readonly Way[]): readonly Way[] {
  switch (test.kind) {
    case 'mark':
      return [{ marks: [{ attribute: test.attribute, value: test.value }], namesRoot: false }];
    case 'root':
    case 'body':
      return [{ marks: [], namesRoot: true }];
    case 'never':
      return [];
    case 'parent':
      return parent.slice(0, MAX_WAYS);
    case 'any':
      return test.tests.flatMap((each) => waysToMatch(each, parent)).slice(0, MAX_WAYS);
    case 'all':
      return test.tests.reduce<readonly Way[]>((ways, each) => combine(ways, waysToMatch(each, parent)), [PLAIN]);
    default:
      return [PLAIN];
  }
}

/** No theme takes more marks, and `&&` doubles them at each level. */
const MAX_MARKS = 16;

const combine = (some: readonly Way[], others: readonly Way[]): Way[] =>
  some
    .flatMap((one) =>
      others.map((other) => ({ marks: [...one.marks, ...other.marks], namesRoot: one.namesRoot || other.namesRoot })),
    )
    .filter(({ marks }) => marks.length <= MAX_MARKS)
    .slice(0, MAX_WAYS);

/** As a selector would write it. */
export function nameOfMark({ attribute, value }: Mark): string {
  if (value === undefined) return `[${attribute}]`;
  if (!/^[a-z_][\w-]*$/i.test(value))
    return `[${attribute}${attribute === 'class' ? '~' : ''}=${JSON.stringify(value)}]`;
  return attribute === 'class' ? `.${value}` : attribute === 'id' ? `#${value}` : `[${attribute}=${value}]`;
}
