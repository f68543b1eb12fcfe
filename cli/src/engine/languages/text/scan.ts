// Finds the variables in text that no parser reads, by what stands around each name: a string, an attribute, or a
// whole file of a language that has no reader.
import type { Written } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { type Scope, scopeOfKind } from '../../facts/scope.js';
import { extensionOf } from '../../files/kinds.js';
import { blankOf } from '../markup/text.js';
import { noteListedSheets, scanImports } from './imports.js';
import { hasFixedWord, looksLikeColorValue, NAME, patternOf, plainValue } from './names.js';
import { scanTools } from './tools.js';
import { noteShorthands } from './utilities.js';

/** How far around a name is looked. It keeps the time linear. */
const BEFORE = 60;
const AFTER = 400;

/** Only those that are closed, and begin a line: elsewhere the marks may stand in a string, as in a glob or an address. */
const COMMENT = /^[ \t]*(?:\/\/.*|\{?\/\*(?:(?!\/\*)[^])*?\*\/|<!--(?:(?!<!--)[^])*?-->)/gm;

const IS_USE = /(?<![a-z-])var\(\s*(?:#\{)?$|\w-[([](?:[a-z-]+:)?$/i;
const IS_READ =
  /(?:\b(?:get|read|resolve|remove|has)\w*|\.(?:includes|startsWith|endsWith|indexOf))(?:\?\.)?\(\s*(?:[\w.]+,\s*)?["'`]$|[=!]==?\s*["'`]$/;
const IS_SETTER = /\b(?:setProperty|setStyle|css|style)(?:\?\.)?\(\s*(?:[\w.]+,\s*)?["'`]$/;
const KEY_END = /^["'`](?:\s+as\s+[\w.<> ]{1,60})?\s*\]?\s*(?::|=>|=(?!=))\s*/;
const PLAIN_STRING = /^(["'`])((?:(?!\1)[^\\\n])*)\1(?=\s*(?:[,;})\]]|as\b)|[ \t]*\n\s*[^\s+?.|&])/;
const IN_STYLE = /\b(?:style|sx)\]?\s*[=:]\s*["']?\{[^}]*$/;
/** What a regular expression or other code has, and a CSS value has not. */
const CODE = /^[([]|[.\])][*+?]|[|^?=]|&&/;
/** The rest of a name that is joined from strings, up to the colon that makes it a declaration. */
const JOINED_UP_TO_COLON = /^["'`]\s*[+.~][^\n;"'`]*[+.~]\s*["'`][\w-]*\s*:/;

interface Assignment {
  readonly kind: Scope['kind'];
  /** From the end of the name to its value. */
  readonly gap: number;
  readonly value?: string | undefined;
}

function stringAfter(after: string, gap: number, kind: Scope['kind']): Assignment {
  const text = PLAIN_STRING.exec(after.slice(gap))?.[2];
  // An empty string takes the variable away.
  return { kind, gap: text ? gap + 1 : gap, value: text ? plainValue(text) : undefined };
}

/** An object that is not surely a style may map names to anything, so only what looks like a color is its value. */
function entryAfter(before: string, after: string, gap: number): Assignment {
  const entry = stringAfter(after, gap, 'object');
  return IN_STYLE.test(before) || looksLikeColorValue(entry.value) ? entry : { ...entry, value: undefined };
}

function declarationAfter(before: string, after: string, gap: number, kind: Scope['kind']): Assignment {
  const rest = after.slice(gap);
  if (before.endsWith('[')) {
    const text = /^[^\s\]]+(?=\])/.exec(rest)?.[0].replace(/--[\w-]+|_/g, (part) => (part === '_' ? ' ' : part));
    return { kind: 'class', gap, value: text && plainValue(text) };
  }
  // A value that ends with its string may go on in the next one.
  const text = /^[^;{}"'`\n]+(?=[;}]|["'`](?!\s*[+.~,]))/.exec(rest)?.[0].trim();
  const value = text && !CODE.test(text) ? plainValue(text) : undefined;
  return { kind: /style=[^>]*$/.test(before) ? 'attribute' : kind, gap, value };
}

/** How the text around a name gives it a value, if it does. */
function assignmentOf(before: string, after: string, kind: Scope['kind']): Assignment | undefined {
  const colon = /^\s*:\s*/.exec(after);
  if (colon) return declarationAfter(before, after, colon[0].length, kind);
  if (/["'`]$/.test(before)) {
    const key = /\?\s*.$|\bcase .$/.test(before) ? null : KEY_END.exec(after);
    if (key) return entryAfter(before, after, key[0].length);
    const comma = IS_SETTER.test(before) && /^["'`]\s*,\s*/.exec(after);
    return comma ? stringAfter(after, comma[0].length, 'script') : undefined;
  }
  // Svelte's `style:--x` and `--x=`, and Angular's `[style.--x]`.
  if (!/style[:.]$/.test(before) && !/^=["'{]/.test(after)) return undefined;
  const text = /^="([^"]+)"/.exec(after)?.[1];
  return { kind: 'attribute', gap: text ? 2 : 0, value: text && plainValue(text) };
}

/** Elsewhere `'--' + x` is a command's flag, or the boundary in a mail. */
function isBuiltForStyle(pattern: string, before: string, after: string): boolean {
  if (IS_SETTER.test(before) || JOINED_UP_TO_COLON.test(after)) return true;
  const isInSum = /^["'`]/.test(after) && /[;{]\s*$|["'`]\s+$/.test(before);
  return hasFixedWord(pattern) && (isInSum || /["'`]$/.test(before));
}

/** `kind` is the scope of the declarations in the text. */
export function scanNames(notes: Notes, written: Written, kind: Scope['kind'] = 'text'): void {
  const { text } = written;
  notes.classes(written);
  noteShorthands(notes, written);
  if (!text.includes('--')) return;
  let endOfDefinition = 0;
  for (const { 0: name, index } of text.matchAll(NAME)) {
    const end = index + name.length;
    const [before, after] = [text.slice(Math.max(index - BEFORE, 0), index), text.slice(end, end + AFTER)];
    const pattern = patternOf(name, after);
    if (pattern === '--' || name.startsWith('---')) continue;
    const at = { name: pattern, start: written.start + index, end: written.start + end };
    // A `var(` that is being typed does not take the next definition for its name.
    if (IS_USE.test(before) && !/^\s*:/.test(after))
      notes.refer({ ...at, role: index < endOfDefinition ? 'aliased' : 'used' });
    else if (IS_READ.test(before)) notes.refer({ ...at, role: 'read' });
    else {
      const assignment = assignmentOf(before, after, kind);
      if (assignment) endOfDefinition = end + (/^\s*:[^;{}\]\n]*/.exec(after)?.[0].length ?? 0);
      if (pattern.includes('*')) {
        if (assignment || isBuiltForStyle(pattern, before, after)) notes.build(pattern);
      } else if (assignment) {
        const { value, gap } = assignment;
        notes.define({ ...at, value, valueStart: at.end + gap, scope: scopeOfKind(assignment.kind) });
      } else if (/@property\s+$/.test(before) || (/["'`]$/.test(before) && /^\\?["'`]/.test(after)))
        notes.refer({ ...at, role: 'handed' });
    }
  }
}

/** Code of any language, which may hold scripts, stylesheets and links. */
export function scanCode(notes: Notes, { text, start }: Written): void {
  const code = text.replace(COMMENT, blankOf);
  scanImports(notes, code);
  scanTools(notes, { text: code, start });
  scanNames(notes, { text: code, start });
}

export function scanFile(notes: Notes): void {
  const { text, path } = notes.source;
  noteListedSheets(notes);
  // In prose, backticks mark code and make no string.
  const code = extensionOf(path) === 'mdx' ? text.replace(/`--[\w-]+`/g, blankOf) : text;
  if (/\.json$/i.test(path)) scanNames(notes, { text: code, start: 0 });
  else scanCode(notes, { text: code, start: 0 });
}
