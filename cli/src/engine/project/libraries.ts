// All that is known of other libraries' variables: what no search can find, since a program computes the names, or
// their source is not in the project. test/sweeps/libraries.test.ts holds each row to the published package.

export interface Library {
  /**
   * What sets the names. A `'program'` does so as it runs, and a `'stylesheet'` only where it is imported, so its row
   * serves when that cannot be read. A `'host'` of the page or a build tool needs no package in the project. The names
   * of an `'open host'` have no prefix.
   */
  readonly source: 'program' | 'stylesheet' | 'host' | 'open host';
  readonly packages?: RegExp;
  /** It matches the whole of a name that is known, and only the prefix of one that is presumed. */
  readonly names: RegExp;
  readonly title?: string;
  /** A file in the project's root, and a text in it, that show the host where no package does. */
  readonly marker?: readonly [file: string, text: string];
  /** The major versions that have these names, if not all do. */
  readonly majors?: readonly [first: number, last: number];
  /** A stylesheet in the package that shows what kind of values they hold. */
  readonly sample?: string;
  /** Stylesheets that mention its names, as they would be imported. */
  readonly catalog?: readonly string[];
  /** Whether only a custom build has names that the catalog lacks. */
  readonly isClosed?: boolean;
}

const ROLES = 'primary|secondary|accent|neutral|info|success|warning|error';
export const HUES =
  `red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose slate
  gray zinc neutral stone mauve olive mist taupe`.split(/\s+/);

/** The names in Tailwind 4's theme.css. */
const DEFAULT_THEME = new RegExp(
  [
    `^--color-(?:black|white|(?:${HUES.join('|')})-(?:50|[1-9]00|950))$`,
    '^--(?:(?:text|inset|drop)-shadow|shadow|text|radius|blur|container|breakpoint)-(?:\\d?x[sl]|sm|md|lg|base)\\b',
    '^--(?:spacing$|(?:font|tracking|leading|ease|animate|perspective|aspect|default)-)',
  ].join('|'),
);

/** Nuxt UI's own names, and those that it adds to Tailwind's theme. */
const NUXT_THEME = new RegExp(
  [
    `^--(?:ui-|color-(?:gray|old-neutral|${ROLES})(?:-\\d+)?$)`,
    '^--text-color-(?:dimmed|muted|toned|default|highlighted|inverted)$',
    '^--background-color-(?:default|muted|elevated|accented|inverted|border)$',
    '^--(?:border|ring|ring-offset|divide)-color-(?:default|muted|accented|inverted|bg)$',
    '^--(?:outline-color-(?:default|inverted)|(?:stroke|fill)-(?:default|inverted|bg))$',
  ].join('|'),
);

export const LIBRARIES: readonly Library[] = [
  // See "Theming webview content" in VS Code's manual, "ThemeParams" in Telegram's, "CSS variables and theming" in
  // Figma's, "CSS patterns" in JupyterLab's, and "Changing the colors" in that of Material for MkDocs.
  {
    source: 'host',
    names: /^--(?:vscode|tg|figma-color|jp|tw|un|shiki|md-(?:default|primary|accent|typeset|code|footer))-/,
  },
  {
    source: 'open host',
    title: 'Obsidian',
    packages: /^obsidian$/,
    marker: ['manifest.json', '"minAppVersion"'],
    names: /^--/,
  },
  {
    source: 'open host',
    title: 'Home Assistant',
    packages: /^(?:custom-card-helpers|home-assistant-js-websocket)$/,
    names: /^--/,
  },
  { source: 'open host', title: 'Logseq', packages: /^@logseq\/libs$/, names: /^--/ },
  { source: 'open host', title: 'Nextcloud', packages: /^@nextcloud\/vue$/, names: /^--/ },
  { source: 'program', packages: /^(?:@radix-ui\/react-|radix-(?:ui|vue)$)/, names: /^--radix-/ },
  { source: 'program', packages: /^@mui\//, names: /^--(?:mui|joy)-/ },
  { source: 'program', packages: /^@mantine\//, catalog: ['@mantine/core/styles.css'], names: /^--mantine-/ },
  { source: 'program', packages: /^@chakra-ui\//, names: /^--chakra-/ },
  { source: 'program', packages: /^(?:antd|ant-design-vue)$/, names: /^--ant-/ },
  { source: 'program', packages: /^vuetify/, catalog: ['vuetify/dist/vuetify.css'], names: /^--v-/ },
  { source: 'program', packages: /^naive-ui$/, names: /^--n-/ },
  { source: 'program', packages: /^@prime(?:uix|vue|ng)\//, names: /^--p-/ },
  { source: 'program', packages: /^primevue$/, majors: [4, Infinity], names: /^--p-/ },
  { source: 'program', packages: /^primeng$/, majors: [18, Infinity], names: /^--p-/ },
  {
    source: 'program',
    packages: /^@angular\/material$/,
    catalog: ['azure-blue', 'indigo-pink'].map((theme) => `@angular/material/prebuilt-themes/${theme}.css`),
    names: /^--(?:mat|mdc)-/,
  },
  { source: 'program', packages: /^@angular\/material$/, majors: [17, 18], names: /^--(?:md-)?sys-/ },
  { source: 'program', packages: /^@fluentui\//, names: /^--(?:color|shadow)[A-Z\d]/ },
  {
    source: 'program',
    packages: /^@nuxt\/ui/,
    catalog: ['@nuxt/ui/.nuxt/ui.static.css', '@nuxt/ui/dist/runtime/index.css'],
    names: NUXT_THEME,
  },
  { source: 'program', packages: /^@(?:heroui|nextui-org)\//, majors: [0, 2], names: /^--(?:heroui|nextui)-/ },
  { source: 'program', packages: /^@pandacss\//, names: /^--(?:colors|shadows)-/ },
  { source: 'program', packages: /^(?:unocss$|@unocss\/)/, names: /^--colors-/ },
  { source: 'program', packages: /^quasar$/, names: /^--q-/ },
  {
    source: 'program',
    packages: /^element-plus$/,
    catalog: ['element-plus/dist/index.css'],
    isClosed: true,
    names: /^--el-/,
  },
  { source: 'program', packages: /^@element-plus\/nuxt$/, catalog: ['element-plus/dist/index.css'], names: /^--el-/ },
  {
    source: 'program',
    packages: /^@docusaurus\//,
    catalog: ['infima/dist/css/default/default.css'],
    names: /^--(?:(?:ifm|docusaurus|docsearch)-|prism-(?:background-)?color$)/,
  },
  { source: 'program', packages: /^(?:vitepress|vuepress)$/, names: /^--(?:vp|docsearch)-/ },
  { source: 'program', packages: /^@astrojs\/starlight$/, names: /^--(?:sl|ec)-/ },
  {
    source: 'program',
    packages: /^(?:\w+-)?sonner$/,
    names: /^--(?:(?:normal|success|info|warning|error)-(?:bg|border|text)|normal-(?:bg|border)-hover)$/,
  },
  {
    source: 'program',
    packages: /^daisyui$/,
    majors: [0, 4],
    sample: 'dist/themes.css',
    names: /^--(?:[psan][cf]?|b[123c]|(?:in|su|wa|er)c?|(?:rounded|fallback)-.+)$/,
  },
  {
    source: 'program',
    packages: /^daisyui$/,
    majors: [5, Infinity],
    sample: 'theme/light.css',
    names: new RegExp(`^--color-(?:base-(?:[123]00|content)|(?:${ROLES})(?:-content)?)$`),
  },
  { source: 'stylesheet', packages: /^tailwindcss$/, majors: [4, Infinity], names: DEFAULT_THEME },
  { source: 'stylesheet', packages: /^(?:tailwindcss$|@tailwindcss\/)/, names: /^--tw-/ },
  {
    source: 'stylesheet',
    packages: /^boot(?:strap|swatch)$/,
    majors: [5, Infinity],
    catalog: ['bootstrap/dist/css/bootstrap.css'],
    names: /^--bs-/,
  },
  {
    source: 'stylesheet',
    packages: /^boot(?:strap|swatch)$/,
    majors: [0, 4],
    names:
      /^--(?:blue|indigo|purple|pink|red|orange|yellow|green|teal|cyan|white|gray(?:-dark)?|primary|secondary|success|info|warning|danger|light|dark)$/,
  },
  { source: 'stylesheet', packages: /^shadcn$/, names: /^--(?:scroll-fade|shimmer)-/ },
  { source: 'stylesheet', packages: /^fumadocs-/, names: /^--(?:color-)?fd-/ },
  { source: 'stylesheet', packages: /^@?ag-grid-/, names: /^--ag-/ },
  { source: 'stylesheet', packages: /^vant$/, catalog: ['vant/lib/index.css'], names: /^--van-/ },
  {
    source: 'stylesheet',
    packages: /^open-props$/,
    names: /^--(?:[a-z-]+-\d+(?:-hsl)?|link(?:-visited)?|shadow-color)$/,
  },
  { source: 'stylesheet', packages: /^bulma$/, names: /^--bulma-/ },
  { source: 'stylesheet', packages: /^@picocss\/pico$/, majors: [2, Infinity], names: /^--pico-/ },
  { source: 'stylesheet', packages: /^@ionic\//, catalog: ['@ionic/core/css/ionic.bundle.css'], names: /^--ion-/ },
  { source: 'stylesheet', packages: /^@shoelace-style\//, names: /^--sl-/ },
  { source: 'stylesheet', packages: /^@patternfly\//, names: /^--pf-/ },
  { source: 'stylesheet', packages: /^@carbon\//, names: /^--cds-/ },
  { source: 'stylesheet', packages: /^@fortawesome\//, names: /^--fa-/ },
  { source: 'stylesheet', packages: /^@vuepic\/vue-datepicker$/, names: /^--dp-/ },
  { source: 'stylesheet', packages: /^react-day-picker$/, names: /^--rdp-/ },
  { source: 'stylesheet', packages: /^@fullcalendar\//, names: /^--fc-/ },
  { source: 'stylesheet', packages: /^@xyflow\//, names: /^--xy-/ },
  { source: 'stylesheet', packages: /^@radix-ui\/colors$/, names: /^--[a-z]+-a?(?:[1-9]|1[012])$/ },
];

/** Fonts, icons, resets, animations and single widgets bring no palette for a project to use. */
export const NARROW = new RegExp(
  `font typeface typekit icon normalize \\breset sanitize preflight anim katex prism highlight hljs codemirror xterm leaflet
  mapbox maplibre swiper slick carousel splide lightbox photoswipe toast tippy balloon tooltip select picker flatpickr
  calendar cropper scrollbar simplebar nprogress skeleton spinner slider resizable grid-layout quill player docsearch`
    .split(/\s+/)
    .join('|'),
  'i',
);

/** A package with such a name is there to bring a palette, whose names need no prefix. */
export const PALETTES = /\b(?:tokens|design-system|palette|theme|ui-?kit)$|\/(?:ui|styles|colors|css)$/;

/** Their `--color` is a flag, and their stylesheets are those of reports and templates. */
export const TOOLS =
  /^@types\/|lint|prettier|babel|webpack|rollup|jest|vitest|playwright|devtools|^tailwindcss$|^truehue/;

/** The rows on a package. One that is of no certain version may be of any. */
export const librariesOf = ({
  name,
  major,
}: {
  readonly name: string;
  readonly major: number | undefined;
}): Library[] =>
  LIBRARIES.filter(
    ({ packages, majors }) =>
      packages?.test(name) && (!majors || major === undefined || (majors[0] <= major && major <= majors[1])),
  );
