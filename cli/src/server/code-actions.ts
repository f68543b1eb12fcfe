import { type CodeAction, CodeActionKind, type CodeActionParams, type WorkspaceEdit } from 'vscode-languageserver/node';
import type { Replacement } from '../../../src/check/index.js';
import { type Finding, notationsOf, safeFixesOf, silencerOf, swatchAt } from '../engine/index.js';
import { diagnosticOf, findingsIn } from './diagnostics.js';
import { offsetOf, textEditOf } from './places.js';
import type { Opened } from './workspace.js';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.truehue`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL];

/** Beyond so many findings in a selection, the list of their fixes would be of no use. */
const MAX_FINDINGS = 20;

function workspaceEditOf({ document, file }: Opened, edits: readonly Replacement[]): WorkspaceEdit {
  const lineEnd = /\r\n?/.exec(document.getText())?.[0] ?? '\n';
  const textEdits = edits.map((edit) => textEditOf(file, { ...edit, text: edit.text.replaceAll('\n', lineEnd) }));
  return { changes: { [document.uri]: textEdits } };
}

async function quickFixesOf(finding: Finding, opened: Opened): Promise<CodeAction[]> {
  const action = { kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(finding, opened.file)] };
  const silencer = finding.kind === 'unreadable' ? undefined : await silencerOf(finding, opened.file);
  const silence = { title: `Silence ${finding.rule} for this line`, isSafe: false };
  return [...finding.fixes, ...(silencer ? [{ ...silence, edits: [silencer] }] : [])].map(
    ({ title, isSafe, edits }) => ({
      ...action,
      title,
      isPreferred: isSafe,
      edit: workspaceEditOf(opened, edits),
    }),
  );
}

function fixAllOf(findings: readonly Finding[], opened: Opened): CodeAction[] {
  const edits = safeFixesOf(findings).flatMap((fix) => fix.edits);
  return edits.length
    ? [{ title: 'Make all safe truehue repairs', kind: FIX_ALL, edit: workspaceEditOf(opened, edits) }]
    : [];
}

function conversionsAt(offset: number, opened: Opened): CodeAction[] {
  const swatch = swatchAt(opened.file, offset, opened.snapshot);
  if (swatch?.kind !== 'literal') return [];
  return [...new Set(notationsOf(opened.file, swatch))].slice(1).map((text) => ({
    title: `Convert to ${text}`,
    kind: CodeActionKind.RefactorRewrite,
    edit: workspaceEditOf(opened, [{ ...swatch, text }]),
  }));
}

export async function codeActions(
  opened: Opened,
  { range, context: { only } }: CodeActionParams,
): Promise<CodeAction[]> {
  const isWanted = (kind: string): boolean => only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
  const [start, end] = [offsetOf(opened.file, range.start), offsetOf(opened.file, range.end)];
  const findings = findingsIn(opened);
  const touched = findings.filter((each) => each.start <= end && start <= each.end).slice(0, MAX_FINDINGS);
  const fixed = isWanted(CodeActionKind.QuickFix) ? touched : [];
  return [
    ...(await Promise.all(fixed.map((finding) => quickFixesOf(finding, opened)))).flat(),
    ...(isWanted(CodeActionKind.RefactorRewrite) ? conversionsAt(start, opened) : []),
    ...(isWanted(FIX_ALL) ? fixAllOf(findings, opened) : []),
  ];
}
