import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, type CSSOptions } from 'vite';

/** Builds a stylesheet with Vite, in a project that holds the given files, and returns the CSS. */
export async function buildCss(css: string, files: Record<string, string>, options: CSSOptions = {}) {
  mkdirSync('.scratch', { recursive: true });
  const root = mkdtempSync(resolve('.scratch/vite-'));
  try {
    for (const [name, text] of Object.entries({
      ...files,
      'app.css': css,
      'index.html': `<link rel="stylesheet" href="app.css">${'main.js' in files ? '<script type="module" src="main.js"></script>' : ''}`,
    }))
      writeFileSync(`${root}/${name}`, text);
    const result = await build({
      root,
      configFile: 'vite.config.js' in files && `${root}/vite.config.js`,
      logLevel: 'silent',
      css: options,
      build: { write: false, cssMinify: false },
    });
    return `${(result as { output: { fileName: string; source: string }[] }).output.find(({ fileName }) => fileName.endsWith('.css'))!.source}`;
  } finally {
    rmSync(root, { recursive: true });
  }
}
