import { join } from 'node:path';
import { Files } from '../files/files.js';
import { perKey } from '../memo.js';

const CONFIG_NAME =
  /^(?:package\.json|\.postcssrc(?:\.\w+)?|(?:.*\.conf(?:ig)?|gulpfile|gruntfile|webpack|postcssrc|build)(?:\.[\w-]+)*\.(?:[cm]?[jt]s|json|ya?ml))$/i;
const CONFIG_FOLDERS = ['.', '.config', 'config'];

/** Tells whether a build's config in a folder names truehue's plugin. Configs are read as text, and never run. */
export const createPluginLookup = (files: Files): ((folder: string) => boolean) =>
  perKey((folder: string) =>
    CONFIG_FOLDERS.map((name) => join(folder, name)).some((place) =>
      files
        .entriesOf(place)
        .some(
          ({ name }) =>
            CONFIG_NAME.test(name) && /truehue\/(?:postcss|lightningcss)/.test(files.textOf(join(place, name))),
        ),
    ),
  );
