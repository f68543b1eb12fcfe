import type { Language } from './language.js';

type Loader = () => Promise<Language>;

/** The first row that matches a lower-case path counts. Each language loads its parser on first use. */
const LANGUAGES: readonly (readonly [paths: RegExp, load: Loader])[] = [
  [/(?<!\.d)\.[cm]?[jt]sx?$/, async () => (await import('./script/index.js')).script],
  [/\.(?:css|pcss|postcss|scss|less)$/, async () => (await import('./stylesheet/index.js')).stylesheet],
  [/\.(?:x?html|htm|svg)$/, async () => (await import('./html.js')).html],
  [
    /\.(?:php|erb|ejs|jinja2?|j2|njk|twig|liquid|hbs|handlebars|mustache|h?eex|ex|tmpl|gohtml|mdx)$/,
    async () => (await import('./template.js')).template,
  ],
  [/\.vue$/, async () => (await import('./vue.js')).vue],
  [/\.svelte$/, async () => (await import('./svelte.js')).svelte],
  [/\.astro$/, async () => (await import('./astro.js')).astro],
  [/\.webmanifest$|manifest\.json$/, async () => (await import('./manifest.js')).manifest],
  [/\.(?:jsonc?|tokens)$/, async () => (await import('./tokens.js')).tokens],
];

export function languageOf(path: string): Loader | undefined {
  const lower = path.toLowerCase();
  return LANGUAGES.find(([paths]) => paths.test(lower))?.[1];
}
