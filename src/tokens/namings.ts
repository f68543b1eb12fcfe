// The usual ways in which a token's name says which backgrounds it is text for.
import { isState, isTextWord, lastPlace, oneOf } from './name-words.js';

export type Naming = 'x-foreground' | 'x-content' | 'x-text' | 'on-x' | 'x-color' | 'x-inverse' | 'page-text';

export type Words = readonly string[];

/** What a rule may ask about the other names. */
export interface Vocabulary {
  has: (words: Words) => boolean;
  isPageScope: (scope: Words) => boolean;
}

/** The backgrounds that a text may have. */
export interface Reading {
  naming: Naming;
  /** Names for its own background, the likeliest first. One of them is taken. */
  own: Words[];
  /** Further backgrounds that it lies on. */
  further?: Words[];
}

type Rule = (words: Words, vocabulary: Vocabulary) => Reading | undefined;

const isTextLevel = /* @__PURE__ */ oneOf('primary secondary regular normal muted subtle link');
const isPageText = /* @__PURE__ */ oneOf('link heading h1 h2 h3 h4 h5 h6 muted emphasis');

/** Variants that a text shares with its background. Past Fluent's second level, both may be the same strong color. */
const isSharedVariant = /* @__PURE__ */ oneOf('inverse inverted 1 2');

/** What the page's background is called, where it is not plain `bg`. */
const PAGES = ['bg primary', 'surface', 'bg base', 'bg canvas', 'canvas'];

const withEndings = (stem: Words, ...endings: string[]): Words[] =>
  endings.map((ending) => (ending ? [...stem, ...ending.split(' ')] : stem));

/** Material 3's levels of surface, which share their text colors. */
const SURFACES = [
  '',
  'dim',
  'bright',
  'container lowest',
  'container low',
  'container',
  'container high',
  'container highest',
];

/** `on-primary`, `inverse-on-surface`, `text-on-accent` */
const onX: Rule = (words, { has }) => {
  const at = words.lastIndexOf('on');
  if (at < 0) return undefined;
  const [before, subject] = [words.slice(0, at), words.slice(at + 1)];
  const isSwitchedOn = has([...before, 'off', ...subject]);
  if (subject.some(isTextWord) || isSwitchedOn) return undefined;

  const role = lastPlace(before, (word) => word === 'bg' || isTextWord(word));
  if (before[role] === 'bg') return undefined;
  const bare = [...before.filter((_, place) => place !== role), ...subject];
  if (role >= 0) {
    const scope = before.map((word, place) => (place === role ? 'bg' : word));
    // Beside a brand's `primary`, `bg-primary` is the first level of the page.
    const own = isTextLevel(subject[0]) ? [bare, [...scope, ...subject]] : [[...scope, ...subject], bare];
    return { naming: 'on-x', own, further: [[...scope, '*', ...subject]] };
  }
  if (!subject.length) return undefined;
  const base = bare.at(-1) === 'variant' ? bare.slice(0, -1) : bare;
  const levels = base.at(-1) === 'surface' ? SURFACES : base.at(-1) === 'fixed' ? ['', 'dim'] : [];
  return {
    naming: 'on-x',
    own: [...withEndings(bare, '', 'bg'), [...before, 'fill', ...subject]],
    further: withEndings(base, ...levels),
  };
};

/** MUI's `primary.contrastText` */
const contrastText: Rule = (words) =>
  words.slice(-2).join(' ') === 'contrast text'
    ? { naming: 'x-text', own: withEndings(words.slice(0, -2), 'contrast bg', 'main', 'bg', '') }
    : undefined;

/** The quiet backgrounds that share the page's main text. `bg-secondary` is one only if `bg-primary` is the page. */
function pageLevels(scope: Words, { has }: Vocabulary): Words[] {
  const levels = withEndings(scope, 'bg paper', 'bg muted', 'bg subtle', 'bg floating', 'bg control');
  return has([...scope, 'bg']) ? levels : [...levels, ...withEndings(scope, 'bg secondary')];
}

/** `card-foreground`, `button-text-hover`, `danger-text-emphasis`, `text.primary` */
const xText: Rule = (words, vocabulary) => {
  const at = lastPlace(words, isTextWord);
  if (at < 0 || words.includes('bg', at)) return undefined;
  const [stem, role, variant] = [words.slice(0, at), words[at], words.slice(at + 1)];
  const naming = role === 'fg' ? 'x-foreground' : 'x-text';
  const isOfPage = vocabulary.isPageScope(stem);
  const twin = [...stem, 'bg', ...variant];

  if (!variant.length) {
    const own = withEndings(stem, 'bg', ...(role === 'fg' ? [''] : []), ...(isOfPage ? PAGES : []));
    return { naming, own, further: isOfPage ? pageLevels(stem, vocabulary) : [] };
  }
  if (variant.length > 1) return undefined;
  if (isState(variant[0]) || isSharedVariant(variant[0])) return { naming, own: [twin] };
  if (variant[0] === 'emphasis') return { naming, own: withEndings(stem, 'bg subtle') };
  if (isTextLevel(variant[0]) && (isOfPage || !vocabulary.has(twin))) {
    const own = withEndings(stem, 'bg', ...(isOfPage ? PAGES : []));
    const isMain = isOfPage && ['regular', 'normal'].includes(variant[0]);
    return { naming: 'page-text', own, further: isMain ? pageLevels(stem, vocabulary) : withEndings(stem, 'bg paper') };
  }
  // `bg-danger` may be a tint for `text-danger` or a fill of the same color. Only a name that says "tint" is sure.
  return { naming, own: withEndings(twin, 'subtle', 'muted') };
};

/** daisyUI's `primary-content`, and `base-content` on three levels */
const xContent: Rule = (words, { has }) => {
  if (words.at(-1) !== 'content') return undefined;
  const stem = words.slice(0, -1);
  const further = has(stem) ? [] : withEndings(stem, '200', '300');
  return { naming: 'x-content', own: withEndings(stem, '', '100'), further };
};

/** `body-color`, `button-color-hover`, `link-color` */
const xColor: Rule = (words, vocabulary) => {
  const at = words.lastIndexOf('color');
  if (at < 0 || words.includes('bg')) return undefined;
  const [stem, state] = [words.slice(0, at), words.slice(at + 1)];
  const [scope, subject] = [stem.slice(0, -1), stem.at(-1)];
  const twin = [...stem, 'bg', ...state];
  if (state.length) return { naming: 'x-color', own: [twin] };

  // Beside `body-color`, these are fainter levels of it, whatever `secondary-bg` is. The faintest is for disabled text.
  const isBesideBody = vocabulary.has([...scope, 'body', 'color']);
  if (isBesideBody && subject === 'tertiary') return undefined;
  const isLevel = isBesideBody && subject === 'secondary' && vocabulary.has(twin);
  if (isLevel || (isPageText(subject) && vocabulary.isPageScope(scope) && !vocabulary.has(twin)))
    return { naming: 'page-text', own: withEndings(scope, 'body bg', 'bg') };
  if (subject === 'body' && vocabulary.has([...scope, 'tertiary', 'color']))
    return { naming: 'x-color', own: [twin], further: withEndings(scope, 'secondary bg', 'tertiary bg') };
  return { naming: 'x-color', own: [twin] };
};

/** Pico's `primary-inverse` */
const xInverse: Rule = (words, vocabulary) => {
  const stem = words.slice(0, -1);
  if (words.at(-1) !== 'inverse' || words.includes('bg') || vocabulary.isPageScope(stem)) return undefined;
  return { naming: 'x-inverse', own: withEndings(stem, 'bg') };
};

/** Material 3's `inverse-primary` */
const inversePrimary: Rule = (words) =>
  words.slice(-2).join(' ') === 'inverse primary' && !words.includes('bg')
    ? { naming: 'x-inverse', own: withEndings(words.slice(0, -1), 'surface') }
    : undefined;

/** Each way in which a name can be read as that of a text, the surest first. */
export const readingsOf = (words: Words, vocabulary: Vocabulary): Reading[] =>
  [onX, contrastText, xText, xContent, xColor, xInverse, inversePrimary].flatMap(
    (rule) => rule(words, vocabulary) ?? [],
  );
