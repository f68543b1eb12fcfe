import { readdirSync, readFileSync } from 'node:fs';

const sheetsIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.css'))
    .map((name) => `${folder}/${name}`);

const FOLDERS = {
  Tailwind: 'tailwindcss',
  Bootstrap: 'bootstrap/dist/css',
  'Radix Colors': '@radix-ui/colors',
  'Open Props': 'open-props',
};

/** Each project's published stylesheets, as text. */
export const publishedCss = Object.entries(FOLDERS).map(([project, folder]) => ({
  project,
  sheets: sheetsIn(`node_modules/${folder}`).map((path) => readFileSync(path, 'utf8')),
}));
