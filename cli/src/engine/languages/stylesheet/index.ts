import type { ChildNode, Root } from 'postcss';
import {
  addToSurvey,
  createScopes,
  createSurvey,
  type FoundValue,
  holeOf,
  inspectClasses,
  inspectDeclarations,
  INTERPOLATION,
  partOf,
  type SheetLanguage,
  type Survey,
  valueOfDeclaration,
  valueOfHead,
  withoutInterpolation,
  type Written,
} from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { extensionOf } from '../../files/kinds.js';
import type { Language, ScopedValue, SourceFile } from '../language.js';
import { scanCode } from '../text/scan.js';
import { parseSheet, type SheetSyntax } from './parse.js';
import { localsInside, scopeInside } from './scopes.js';
import { inspectSheetValue } from './value.js';
import { noteSheet } from './variables.js';

/** Finds a part of a node in the sheet. The parser of Less rewrites a few, which are then not found. */
function locate(sheet: Written, node: ChildNode, part: string): Written | undefined {
  const { start, end } = node.source ?? {};
  const name = node.type === 'decl' ? node.prop : node.type === 'atrule' ? node.name : '';
  const from = (start?.offset ?? 0) + name.length;
  const index = sheet.text.slice(from, end && end.offset + 1).indexOf(part);
  return index < 0 ? undefined : { text: part, start: sheet.start + from + index };
}

/** Checks a custom property in Sass, which is plain CSS around its interpolations. */
function inspectInterpolated(file: SourceFile, value: ScopedValue): void {
  inspectSheetValue(file, { ...value, text: withoutInterpolation(value.text), isPreprocessed: false });
  for (const { 0: whole, index } of value.text.matchAll(INTERPOLATION)) {
    const inside = partOf(value, index + 2, index + whole.length - 1);
    inspectSheetValue(file, { ...value, ...inside, place: 'anything', property: undefined });
  }
}

/** Only the caller of a function knows what its parameters hold. */
function withoutLocals(value: string, locals: ReadonlySet<string> | undefined): string {
  return locals
    ? value.replace(/var\(\s*(--[\w-]+)[^()]*\)/gi, (whole, name: string) =>
        locals.has(name) ? holeOf(whole.length) : whole,
      )
    : value;
}

function surveyOf(root: Root, language: SheetLanguage, ownNames: Iterable<string> = []): Survey {
  const survey = { ...createSurvey(), localNames: new Set(ownNames) };
  addToSurvey(survey, root, language);
  return survey;
}

function inspectTree(file: SourceFile, sheet: Written, root: Root, survey: Survey): void {
  const scopeOf = createScopes();
  root.walk((node) => {
    if (node.type === 'comment') return;
    if (node.type === 'atrule' && node.name === 'apply') {
      const classes = locate(sheet, node, node.params);
      if (classes) inspectClasses(file, { ...classes, text: withoutInterpolation(classes.text) });
      return;
    }
    const placed =
      node.type === 'decl' ? valueOfDeclaration(node, survey, scopeOf(node.parent)) : valueOfHead(node, survey);
    const written = placed && locate(sheet, node, placed.value);
    if (!written) return;
    const { place, property, isPreprocessed = false, isOnlyInterpolated } = placed;
    const { parent = root } = node;
    const text = withoutLocals(written.text, localsInside(parent));
    const value = {
      ...written,
      text,
      place,
      property,
      scope: scopeInside(parent),
      isPreprocessed,
      localNames: survey.localNames,
    };
    if (isOnlyInterpolated) inspectInterpolated(file, value);
    else inspectSheetValue(file, value);
  });
}

/** Checks the declarations that can be told apart in a sheet that has no tree. */
function inspectBroken(file: SourceFile, { text, start }: Written, { isPreprocessed }: SheetLanguage): void {
  // Any word might be one of the sheet's own names.
  if (/@value\b|:(?:import|export)\b/.test(text)) return;
  const noteValue = (value: FoundValue): void => {
    // With a colon it has run into the next declaration.
    if (!value.text.includes(':')) inspectSheetValue(file, { ...value, isPreprocessed });
  };
  const { path, source, settings } = file;
  inspectDeclarations(
    { path, source, settings, rules: new Set(), report: (report) => file.report(report), noteValue },
    { text: withoutInterpolation(text.replaceAll('@{', '#{')), start },
  );
}

/** Checks a stylesheet, which may be a part of another file. */
export function inspectStylesheet(file: SourceFile, css: Written, syntax: SheetSyntax): void {
  const parsed = parseSheet(css.text, syntax);
  if (parsed === 'too deep') return file.skipAsTooDeep();
  const sheet = { text: parsed.text, start: css.start };
  const language = { isPreprocessed: parsed.syntax !== 'css', isSass: parsed.syntax === 'scss' };
  if ('root' in parsed) {
    const survey = surveyOf(parsed.root, language, file.settings.localNames);
    noteSheet(file.notes, sheet, parsed.root, syntax, survey.localNames);
    return inspectTree(file, sheet, parsed.root, survey);
  }
  file.reportUnparsed(parsed.reason, css.start + parsed.offset);
  scanCode(file.notes, sheet);
  inspectBroken(file, sheet, language);
}

/** Notes the variables of a sheet that is not checked, and tells whether it could be parsed. */
export function skimStylesheet(notes: Notes, syntax: SheetSyntax): boolean {
  const parsed = parseSheet(notes.source.text, syntax);
  if (parsed === 'too deep' || !('root' in parsed)) return false;
  noteSheet(
    notes,
    { text: parsed.text, start: 0 },
    parsed.root,
    syntax,
    surveyOf(parsed.root, { isPreprocessed: false, isSass: false }).localNames,
  );
  return true;
}

export function syntaxOf(path: string): SheetSyntax | undefined {
  const extension = extensionOf(path);
  if (extension === 'scss' || extension === 'less') return extension;
  return /^(?:p|post)?css$/.test(extension) ? 'css' : undefined;
}

export const stylesheet: Language = {
  inspect: (file) => inspectStylesheet(file, { text: file.source, start: 0 }, syntaxOf(file.path) ?? 'css'),
};
