// The parts of a class that has the looks of one of Tailwind's color utilities.

/** The longest of those that begin alike comes first. */
export const UTILITY_ROOTS =
  `bg text-shadow text border-x border-y border-t border-r border-b border-l border-s border-e border-bs border-be border
  divide outline inset-ring ring-offset ring inset-shadow drop-shadow shadow fill stroke from via to accent caret
  decoration placeholder`.split(/\s+/);

export const HAS_ROOT = new RegExp(`(?:${UTILITY_ROOTS.join('|')})-`);

export interface Utility {
  readonly variants: readonly string[];
  /** Where `root` begins in the class. */
  readonly offset: number;
  readonly root: string;
  /** `red-500`, or an arbitrary value in its brackets. */
  readonly name: string;
  /** What follows the slash. */
  readonly opacity: string | undefined;
}

/** What parts a class at its colons, and its name from its opacity, stands outside brackets. */
const COLON = /:(?![^[\]]*\]|[^()]*\))/;
const BASE = /^(\[.*?\]|\(.*?\)|[\w.%-]+)(?:\/(.+?))?!?$/;

export const variantsAndBase = (word: string): string[] => word.split(COLON);

/** `prefix` is Tailwind 3's, as in `hover:tw-bg-white`. */
export function parseUtility(word: string, prefix = ''): Utility | undefined {
  const variants = variantsAndBase(word);
  const last = (variants.pop() ?? '').replace(/^!/, '');
  if (!last.startsWith(prefix)) return undefined;
  const base = last.slice(prefix.length);
  const root = UTILITY_ROOTS.find((each) => base.startsWith(`${each}-`));
  const [, name, opacity] = (root && BASE.exec(base.slice(root.length + 1))) || [];
  return root && name ? { variants, offset: word.length - base.length, root, name, opacity } : undefined;
}
