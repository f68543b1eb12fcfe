// A package tends to put its name in front of its variables.

/** Words that begin the variables of any project, and so point to no package. */
export const COMMON_WORDS = new Set(
  `color colors colour theme themes text font bg background foreground border surface primary secondary accent brand
  base core app ui css style styles chart sidebar button btn input card link icon icons shadow focus error success
  warning info danger muted ring main dark light gray grey black white red green blue yellow orange purple code editor
  table tabs menu dialog modal popover tooltip select form header nav page panel progress scrollbar gradient highlight
  react vue svelte node plugin js default`.split(/\s+/),
);

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z\d]+/g) ?? [];

/** The first word of a variable's name, unless any project might use it. */
export function prefixOf(name: string): string | undefined {
  const [word] = wordsOf(name);
  return word && !COMMON_WORDS.has(word) ? word : undefined;
}

/** `--swiper-theme-color` is named after `swiper`, and `--toastify-color-dark` after `react-toastify`. */
export function isNamedAfter(name: string, packageName: string): boolean {
  const prefix = prefixOf(name);
  return prefix !== undefined && wordsOf(packageName).some((word) => word === prefix || word === `${prefix}js`);
}

/** `adm` is short for `antd-mobile`: it begins alike, and its letters come in that order. */
export function abbreviates(prefix: string, packageName: string): boolean {
  return prefix.length <= 4 && new RegExp(`^@?${[...prefix].join('.*')}`).test(packageName);
}
