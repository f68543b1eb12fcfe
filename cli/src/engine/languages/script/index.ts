import {
  type ComponentPart,
  createScript,
  inspectDeclarations,
  type Script,
  type Written,
} from '../../../../../src/check/index.js';
import type { Language, SourceFile } from '../language.js';
import { inspectStylesheet } from '../stylesheet/index.js';
import { noteListedSheets } from '../text/imports.js';
import { scanCode } from '../text/scan.js';
import { scanTools } from '../text/tools.js';
import { isTooDeep } from './depth.js';
import { inspectNodes, linkNodes, type ParsedScript, parseScript, parseScriptAside } from './tree.js';

export type ScriptExtension = 'js' | 'jsx' | 'ts' | 'tsx';

const isFlow = (code: string): boolean => /@(?:no)?flow\b|^import type(?:of)? /m.test(code);

/** Most of Flow's types are also TypeScript's, once the marks of its own are blanked out. */
const asTypeScript = (flow: string): string =>
  flow.replace(/@(?:no)?flow\b|(?<=\{)\||\|(?=\})|(?<=[:<=] ?)\?(?=[\w({])|(?<=^import )typeof/gm, (mark) =>
    ' '.repeat(mark.length),
  );

const langOf = (extension: ScriptExtension): ScriptExtension => (extension === 'js' ? 'jsx' : extension);

/** The first reading without errors, or else `parsed`, which is the one that the extension calls for. */
function inAnyDialect(parsed: ParsedScript, code: string, extension: ScriptExtension): ParsedScript {
  if (!parsed.errors.length) return parsed;
  const isTyped = extension.startsWith('ts');
  const lang = langOf(extension);
  const sloppy = parseScript(code, { lang, sourceType: 'commonjs' });
  if (!sloppy.errors.length) return sloppy;
  const typed = isTyped ? parsed : parseScript(asTypeScript(code), { lang: 'tsx', sourceType: 'module' });
  return typed.errors.length ? parsed : typed;
}

function inspectCode(
  file: SourceFile,
  code: Written,
  extension: ScriptExtension,
  parsed: ParsedScript,
  take?: Script['takeComponentPart'],
): void {
  const { program, errors } = inAnyDialect(parsed, code.text, extension);
  const [error] = errors;
  // Flow that cannot be read is worth a warning only if it may hold a color.
  const isForeign = !!error && !extension.startsWith('ts') && isFlow(code.text);
  if (error && (!isForeign || /["'`](?:#\w{3,9}["'`]|(?:rgb|hsl)a?\()/.test(code.text)))
    file.reportUnparsed(
      isForeign ? "Flow's own syntax is not read" : error.message,
      code.start + (error.labels[0]?.start ?? 0),
    );
  const nodes = linkNodes(program, code.start);
  scanTools(file.notes, code);
  if (error) scanCode(file.notes, code);
  inspectNodes(file, nodes, { ...createScript(file, program), guessesWidely: true, takeComponentPart: take });
}

/** A script inside another file. A syntax error goes to `file.reportUnparsed`. */
export function inspectScript(file: SourceFile, code: Written, extension: ScriptExtension): void {
  const lang = langOf(extension);
  if (isTooDeep(code.text, lang)) return file.skipAsTooDeep();
  inspectCode(file, code, extension, parseScript(code.text, { lang, sourceType: 'module' }));
}

function dialectOf(path: string): ScriptExtension {
  if (/\.tsx$/i.test(path)) return 'tsx';
  return /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx';
}

export const script: Language = {
  async inspect(file) {
    const parts: ComponentPart[] = [];
    noteListedSheets(file.notes);
    const lang = dialectOf(file.path);
    if (isTooDeep(file.source, lang)) return file.skipAsTooDeep();
    const parsed = await parseScriptAside(file.source, { lang, sourceType: 'module' });
    inspectCode(file, { text: file.source, start: 0 }, lang, parsed, (part) => parts.push(part));
    for (const { kind, ...text } of parts) {
      if (kind === 'template') (await import('../angular.js')).inspectAngularTemplate(file, text);
      // A hole may stand for whole rules, which no parser of stylesheets would take.
      else if (text.text.includes('$__')) inspectDeclarations(file, text);
      // A project may write its inline styles in SCSS.
      else inspectStylesheet(file, text, 'scss');
    }
  },
};
