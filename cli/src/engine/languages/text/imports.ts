// What text that no parser reads brings in.
import { basename } from 'node:path';
import { Notes } from '../../facts/notes.js';

const OF_SCRIPT = /(?<![@\w.])(?:from|import|import\s*\(|require\s*\()\s*["']([^"'\s]{1,300})["']/g;
const OF_SHEET =
  /@(?:import|use|forward|plugin|reference)\s*(?:\([\w, ]*\)\s*)?((?:["'][^"'\n]{1,300}["'](?:\s*,\s*)?)+|url\([^)\n]{1,300}\))/g;
const LINK = /<link\b[^<>]{0,600}>/gi;

/** A link to one of the project's own sheets goes by the server's paths, and that sheet is read anyway. */
export function noteLink(notes: Notes, relation: string | undefined, address = ''): void {
  if (/^stylesheet/i.test(relation ?? '') && /^(?:https?:)?\/\/|node_modules\//.test(address))
    notes.import(address, 'stylesheet');
}

export function scanSheetImports(notes: Notes, text: string): void {
  for (const [, list] of text.matchAll(OF_SHEET)) {
    const addresses = list.startsWith('url(')
      ? [list.slice(4, -1).replace(/["'\s]/g, '')]
      : (list.match(/(?<=["'])[^"',\s]+(?=["'])/g) ?? []);
    for (const address of addresses) if (!address.includes('$')) notes.import(address, 'stylesheet');
  }
  for (const [link] of text.matchAll(LINK))
    noteLink(notes, /\brel=["']?(\w+)/i.exec(link)?.[1], /\shref=["']?([^"'\s>]+)/i.exec(link)?.[1]);
}

export function scanImports(notes: Notes, text: string): void {
  for (const [, specifier] of text.matchAll(OF_SCRIPT)) notes.import(specifier, 'script');
  scanSheetImports(notes, text);
}

/** Angular and Nx list them in `styles`, Nuxt in `css`, Starlight in `customCss`. */
const CONFIG_NAME = /^(?:(?:\.?angular(?:-cli)?|project)\.json|(?:nuxt|astro)\.config\.[cm]?[jt]s)$/;
const LIST = /\b(?:styles|css|customCss)["']?\s*:\s*\[([^[\]]*)\]/g;
const ENTRY = /(?:(\w+)["']?\s*:\s*)?(["'`])([^"'`\s]+)\2(?!\s*:)/g;

/** Notes the stylesheets that a framework's settings load. */
export function noteListedSheets(notes: Notes): void {
  const { path, text } = notes.source;
  if (!CONFIG_NAME.test(basename(path))) return;
  for (const [, list] of text.replace(/^[ \t]*\/\/.*/gm, '').matchAll(LIST))
    for (const { 1: key, 3: specifier } of list.matchAll(ENTRY))
      if (key === undefined || key === 'input' || key === 'src') notes.import(specifier, 'stylesheet');
}
