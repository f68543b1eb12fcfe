// What a set-up of Tailwind generates classes from.
import type { WrittenAt } from './data.js';

export interface ThemeColor {
  /** As CSS. It is missing where it is computed, or its package is not installed. */
  readonly value?: string | undefined;
  readonly spot?: WrittenAt | undefined;
}

/** Something that could not be worked out, and may add names. */
export interface ThemeGap {
  readonly cause: string;
  /** The names that it may add begin so. With none, it may add any that is in no known family. */
  readonly stem?: string;
}

export interface TailwindTheme {
  readonly major: 3 | 4;
  /** The config or the stylesheet, for messages. */
  path: string;
  /** `tw-` in Tailwind 3, and `tw` in 4. */
  prefix: string;
  /** By section of the theme, as Tailwind 3 calls them: `colors`, `textColor`, `fontSize`, `screens`. */
  readonly sections: Map<string, Map<string, ThemeColor>>;
  /** The sections that stand in the place of `colors`, and do not add to it. */
  readonly replaced: Set<string>;
  readonly gaps: Map<string, ThemeGap[]>;
  /** The texts of its stylesheets and modules, which may define classes and variants. */
  readonly texts: { readonly text: string }[];
}

export const createTheme = (major: 3 | 4, path: string): TailwindTheme => ({
  major,
  path,
  prefix: '',
  sections: new Map(),
  replaced: new Set(),
  gaps: new Map(),
  texts: [],
});

export function sectionOf({ sections }: TailwindTheme, name: string): Map<string, ThemeColor> {
  const section = sections.get(name) ?? new Map<string, ThemeColor>();
  sections.set(name, section);
  return section;
}
