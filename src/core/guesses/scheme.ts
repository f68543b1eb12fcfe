export type Scheme = 'light' | 'dark';

/** The scheme that a word of a theme's name says, if exactly one does: `darkDimmed`, `theme-dark`, `Light mode`, but not `highlight`. */
export function schemeNamedBy(name: string): Scheme | undefined {
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase()
    .split(/[^a-z]+/);
  const named = (['light', 'dark'] as const).filter((scheme) =>
    words.some((word) => word.replace(/^(?:theme|mode)|(?:theme|mode)$/, '') === scheme),
  );
  return named.length === 1 ? named[0] : undefined;
}
