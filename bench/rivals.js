import { createRequire } from 'node:module';

/** The heavier rivals are installed by `npm run corpus`. */
export const corpus = new URL('../test/corpus/node_modules/', import.meta.url);

export const importRival = (name) => import(createRequire(corpus).resolve(name));
