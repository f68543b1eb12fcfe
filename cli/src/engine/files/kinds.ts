// What a file's name says of it.

const MAY_SET_VARIABLES = new Set(
  `js jsx mjs cjs ts tsx mts cts css pcss postcss scss less sass styl stylus sss html htm xhtml svg vue svelte astro json
  jsonc json5 yaml yml toml mdx pug jade haml slim ejs erb hbs handlebars mustache njk liquid twig jinja jinja2 j2 tmpl
  tpl gohtml templ php cshtml razor jsp ftl heex eex ex marko gjs gts coffee elm go py rb rs java kt cs cljs`.split(
    /\s+/,
  ),
);

export const extensionOf = (path: string): string => path.slice(path.lastIndexOf('.') + 1).toLowerCase();

/** Declaration files, manifests and lock files only speak of variables. */
export const onlySpeaks = (path: string): boolean =>
  /\.d\.[cm]?ts$|[.-]lock\.(?:json|ya?ml)$|(?:truehue(?:-baseline)?|package)\.json$/.test(path);

export const maySetVariables = (path: string): boolean => MAY_SET_VARIABLES.has(extensionOf(path)) && !onlySpeaks(path);

export const isDeclarationPath = (path: string): boolean => /\.d\.[cm]?ts$/.test(path);
export const isSheetPath = (path: string): boolean => /\.(?:css|pcss|postcss|scss|sass|less)$/i.test(path);
export const isPreprocessed = (path: string): boolean => /\.(?:scss|sass|less)$/i.test(path);

/** `name` counts from the project's root. */
export const isTestPath = (name: string): boolean =>
  /\.(?:test|spec|cy)\.\w+$|(?:^|\/)(?:__tests__|__mocks__|__snapshots__|tests?|e2e)\/.*\.[cm]?[jt]sx?$/.test(name);
