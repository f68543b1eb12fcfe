// What well-known plugins and stylesheets add to a theme. Each row is from the package's own manual.

export const SCREENS = ['sm', 'md', 'lg', 'xl', '2xl'];

const ADD_NO_COLOR =
  /^(?:@tailwindcss\/|@headlessui\/|@iconify\/|@egoist\/tailwindcss-icons|@fontsource|tailwindcss-(?:animated?|radix|react-aria-components|safe-area|motion|debug-screens)$|tw-animate-css|tailwind-scrollbar|shadcn\/|nativewind\/|primeicons|katex|highlight\.js|prismjs|nprogress|swiper)/;

const STATES = ['info', 'success', 'warning', 'error'];
const DAISY = [
  ...['primary', 'secondary', 'accent', 'neutral', ...STATES].flatMap((name) => [name, `${name}-content`]),
  ...['base-100', 'base-200', 'base-300', 'base-content'],
];

export const isKnownPlugin = (specifier: string): boolean =>
  ADD_NO_COLOR.test(specifier) || /^daisyui\b/.test(specifier);

/** The names of the colors that a known plugin adds. `versionOf` gives that of a package. */
export function colorsOfPlugin(specifier: string, versionOf: (name: string) => string | undefined): string[] {
  if (!specifier.startsWith('daisyui')) return [];
  const hasFocus = /^\D*[1-3]\b/.test(versionOf('daisyui') ?? '3');
  return [...DAISY, ...(hasFocus ? ['primary', 'secondary', 'accent', 'neutral'].map((name) => `${name}-focus`) : [])];
}
