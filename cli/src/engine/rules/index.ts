// Rules are functions from facts to reports. None reads a file.
import type { Report } from '../../../../src/check/index.js';
import type { KnownFile } from '../facts/facts.js';
import { isTestPath } from '../files/kinds.js';
import { perObject } from '../memo.js';
import type { Snapshot } from '../project/model.js';
import { MAX_THEMES } from '../values/themes.js';
import { judgeClasses, remarksOnClasses } from './classes/index.js';
import { judgeThemes } from './contrast/index.js';
import { unlessExplained } from './explained.js';
import type { Finding } from './finding.js';
import { placeReports } from './place.js';
import { judgeTypesFile } from './types-file.js';
import { judgeUses } from './variables/index.js';

function reportsOn(file: KnownFile, snapshot: Snapshot): Report[] {
  const { severities } = snapshot.settings;
  const { path, name, facts } = file;
  if (snapshot.typesFiles.includes(path))
    return severities.has('defined-variable') ? judgeTypesFile(file.text, snapshot.variables()) : [];
  if (facts.status === 'unreadable') return facts.reports;
  if (facts.status !== 'checked') return [];
  const judgesUses = (severities.has('defined-variable') || severities.has('valid-variable')) && !isTestPath(name);
  const judgesPairs = severities.has('readable') && facts.outlines.length > 0;
  return [
    ...facts.reports.flatMap((report) => unlessExplained(report, path, snapshot) ?? []),
    ...(judgesUses ? judgeUses(file, snapshot) : []),
    ...(severities.has('defined-class') && !isTestPath(name) ? judgeClasses(file, snapshot) : []),
    ...((judgesPairs && judgeThemes(snapshot).reports.get(path)) || []),
  ];
}

const reportsIn = perObject((snapshot: Snapshot) =>
  perObject((file: KnownFile) => placeReports(reportsOn(file, snapshot), file, snapshot)),
);

export const findingsOf = (file: KnownFile, snapshot: Snapshot): Finding[] =>
  reportsIn(snapshot)(file).filter(({ doubt }) => !doubt?.isWithheld);

/** What would be findings, if something that could not be read did not explain them. */
export const withheldOf = (file: KnownFile, snapshot: Snapshot): Finding[] =>
  reportsIn(snapshot)(file).filter(({ doubt }) => doubt?.isWithheld);

/** What the rules left unjudged in the project as a whole, in sentences. */
export function remarksOn(snapshot: Snapshot): string[] {
  const leftOut = snapshot.settings.severities.has('readable') ? judgeThemes(snapshot).leftOut : 0;
  return [
    ...(leftOut ? [`Contrast was judged in ${MAX_THEMES} of ${MAX_THEMES + leftOut} themes.`] : []),
    ...(snapshot.settings.severities.has('defined-class') ? remarksOnClasses(snapshot) : []),
  ];
}
