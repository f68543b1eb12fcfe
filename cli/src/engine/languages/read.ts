// From a file's text to its facts. Reading never fails: it gives what it could, and says what it could not.
import { findUnknownRules } from '../facts/disable-comments.js';
import { type Facts, NOT_PARSED, type SkipCause, type Source, unreadableReport } from '../facts/facts.js';
import { Notes } from '../facts/notes.js';
import { scopeOfKind } from '../facts/scope.js';
import { causeOf } from '../files/cause.js';
import { isBinary } from '../files/decode.js';
import { isSheetPath } from '../files/kinds.js';
import { hasDeepBrackets, MAX_BYTES, MAX_SCANNED_BYTES } from '../files/limits.js';
import { machineMadeByName, machineMadeByText } from '../files/machine-made.js';
import type { Settings } from '../settings/read.js';
import { noteClassAttributes } from './classes/markup.js';
import { noteColors } from './colors.js';
import { languageOf } from './index.js';
import type { Language, ScopedValue } from './language.js';
import { withoutTemplateTags } from './markup/templates.js';
import { skimStylesheet, syntaxOf } from './stylesheet/index.js';
import { withoutOwnNames } from './text/names.js';
import { noteOtherUses } from './text/other-uses.js';
import { scanFile } from './text/scan.js';
import { isColorClassValue } from './text/utilities.js';
import { skimTokens } from './token-names.js';

const TEXT_SCOPE = scopeOfKind('text');

function noteValue(notes: Notes, value: ScopedValue, settings: Settings): void {
  noteColors(notes, value, settings);
  if (!/var\(/i.test(value.text)) return;
  const text = withoutOwnNames(value.text, value.localNames);
  const { start, property, isPreprocessed, isInClass, scope = TEXT_SCOPE } = value;
  const place = isColorClassValue(value, notes.source.text) ? 'only' : value.place;
  notes.use({ text, start, place, property, isPreprocessed, isInClass, scope });
}

/** The variables of a file that is not checked: a stylesheet's from its tree, and any other's from its text. */
export function skimFacts(source: Source): Facts {
  const { text, path, origin, size } = source;
  const notes = new Notes(source);
  const syntax = syntaxOf(path);
  const isMinified = origin === 'project' && (machineMadeByName(path) ?? machineMadeByText(text, path)) === 'minified';
  const isParsed = !!syntax && !isMinified && skimStylesheet(notes, syntax);
  if (!isParsed) scanFile(notes);
  // A package may build its names in ways that only a tree shows.
  if (!isParsed && origin === 'package') notes.facts.lacks = 'variables';
  if (/\.json[c5]?$/i.test(path)) skimTokens(notes);
  if (size > MAX_SCANNED_BYTES && isSheetPath(path)) notes.facts.lacks = 'variables';
  return notes.facts;
}

export function unreadableFacts(source: Source, cause: string): Facts {
  const reports = languageOf(source.path) ? [unreadableReport(`Could not read this file: ${cause}`)] : [];
  const lacks = isSheetPath(source.path) ? 'variables' : undefined;
  return { ...new Notes(source).facts, status: 'unreadable', lacks, reports };
}

/** A name that stands in a color's place by mistake is handed to nothing that may set it. */
function withdrawFaultyNames({ references, reports }: Facts): void {
  const faults = new Set(reports.map(({ start }) => start));
  for (const [at, reference] of faults.size ? references.entries() : [])
    if (reference.role === 'handed' && faults.has(reference.start)) references[at] = { ...reference, role: 'read' };
}

export async function parseFacts(source: Source, language: Language, settings: Settings): Promise<Facts> {
  const notes = new Notes(source);
  const { facts } = notes;
  let isParsed = true;
  const warn = (reason: string, offset = 0): void => {
    isParsed = false;
    facts.reports.push(unreadableReport(reason, Math.min(Math.max(offset, 0), source.text.length)));
  };
  facts.status = 'checked';
  try {
    await language.inspect({
      path: source.name,
      source: source.text,
      settings,
      notes,
      rules: new Set(settings.severities.keys()),
      judgesVariables: true,
      report: (report) => facts.reports.push(report),
      noteValue: (value) => noteValue(notes, value, settings),
      reportUnparsed: (reason, offset) => warn(`${NOT_PARSED}: ${reason}`, offset),
      skipAsTooDeep: () => (facts.status = 'too deep'),
    });
  } catch (error) {
    warn(`Could not check all of this file: ${causeOf(error)}`);
  }
  if (facts.status !== 'checked') return { ...skimFacts(source), status: facts.status };
  // What no tree shows is still in the text.
  if (!isParsed) scanFile(notes);
  if (/\.(?:x?html?|vue|svelte|astro)$/i.test(source.path))
    noteClassAttributes(notes, {
      text: /html?$/i.test(source.path) ? withoutTemplateTags(source.text) : source.text,
      start: 0,
    });
  withdrawFaultyNames(facts);
  if (settings.allVariables) noteOtherUses(notes);
  facts.reports.push(...findUnknownRules(source.text));
  return facts;
}

function skipCauseOf({ text, name, size }: Source): SkipCause | undefined {
  const cause = machineMadeByName(name) ?? (size > MAX_BYTES ? 'too large' : undefined);
  return cause ?? (hasDeepBrackets(text) ? 'too deep' : machineMadeByText(text, name));
}

export async function readFacts(source: Source, settings: Settings): Promise<Facts> {
  const language = await languageOf(source.path)?.();
  if (!language || language.accepts?.(source.text, source.name) === false) return skimFacts(source);
  if (source.size <= MAX_BYTES && isBinary(source.text)) return unreadableFacts(source, 'it is not text');
  const cause = skipCauseOf(source);
  return cause ? { ...skimFacts(source), status: cause } : parseFacts(source, language, settings);
}
