import { MAX_BYTES, MAX_DEPTH } from '../engine/index.js';

export const HELP = `truehue checks every color in a web project.

Usage
  truehue check [paths…]     Checks files and folders; the current folder by default
  truehue types [--out FILE] Writes truehue-env.d.ts, which tells the compiler
                             the project's CSS variables
  truehue lsp --stdio        Serves the same check, and swatches, to an editor

Flags
  --format text|json|github  How findings are printed; text by default
  --fix                      Makes the safe repairs, and reports what is left
  --max-warnings N           Fails if there are more than N warnings
  --update-baseline          Records today's findings in truehue-baseline.json;
                             later runs report only new ones
  --out FILE                 Where "truehue types" writes its file
  -h, --help                 Prints this text
  -v, --version              Prints the version

Files
  JS, TS, JSX, CSS, SCSS, Less, Vue, Svelte, Astro, HTML, Angular, SVG, MDX,
  server templates, web manifests and token files. It honours .gitignore, and
  skips node_modules, minified and generated files, and links that lead out.
  A file over ${MAX_BYTES / 2 ** 20} MiB or ${MAX_DEPTH} levels of nesting is skipped, and named.

Rules
  valid-color       error    A mistyped color; a file that cannot be parsed warns
  readable          warning  Too little contrast between text and background;
                             in stylesheets it judges only pairs of variables
  usable-color      error    A valid color where its reader cannot take it
  suspicious-call   warning  A truehue call that loses what was meant
  defined-variable  error    A var() that nothing defines, where a color is taken;
                             a truehue-env.d.ts that is out of date
  valid-variable    error    A value that is no color once its variables are put in
  defined-class     warning  A Tailwind color class that generates no CSS

Settings, all optional, in truehue.json
  "ignore": ["legacy/"]            Paths to leave out, written as in .gitignore
  "rules": { "readable": "off" }   A rule's severity: "error", "warning" or "off"
  "names": { "brand": "#0066ff" }  Your own color names
  "variables": ["--host-*"]        Variables that are set outside the project
  "allVariables": true             Also report undefined lengths, radii and the rest
  "attributes": ["tint"]           Further attributes that always take a color
  "functions": ["paint"]           Further functions that always take colors
  "level": "AAA"                   The level that text must meet: "AA" or "AAA"
  "formula": "apca"                How contrast is measured: "wcag" or "apca"
  "version": 1                     The version of the settings' format

To silence a line, write truehue-disable-next-line in a comment above it.
Names of rules after it silence only those. A reason may follow "--".
NO_COLOR and FORCE_COLOR turn the report's colors off and on.

Exit codes
  0  No errors
  1  Errors, or more warnings than --max-warnings allows
  2  It could not run: a wrong flag, path, setting or baseline, nothing to
     check, or a file that cannot be written
`;
