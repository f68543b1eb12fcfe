// Web app manifests: https://www.w3.org/TR/appmanifest/
import { inspectValue } from '../../../../src/check/index.js';
import { membersOf, nodesIn, parseJsonFile, writtenOf } from './json.js';
import type { Language } from './language.js';

/** They stand at the top, and again in the overrides for a color scheme. `color` is that of an entry of `theme_colors`. */
const COLOR_MEMBER = /^(?:(?:theme|background|border)_)?color$/;

export const manifest: Language = {
  // Browser extensions and bundlers write a manifest.json too.
  accepts: (source, path) =>
    /\.webmanifest$/i.test(path) ||
    (/"(?:theme|background)_color"\s*:/.test(source) && !source.includes('"manifest_version"')),
  inspect(file) {
    const root = parseJsonFile(file);
    if (!root) return;
    const lists = new Set(membersOf(root).flatMap(([key, node]) => (key.endsWith('_colors') ? nodesIn(node) : [])));
    for (const owner of nodesIn(root))
      for (const [key, node] of membersOf(owner)) {
        const written = COLOR_MEMBER.test(key) && (key !== 'color' || lists.has(owner)) && writtenOf(node);
        // A site generator fills in a template's placeholders.
        if (written && !/[{<]|^(?:%|__)/.test(written.text))
          inspectValue(file, {
            ...written,
            place: 'only',
            property: key === 'background_color' ? 'background-color' : 'color',
          });
      }
  },
};
