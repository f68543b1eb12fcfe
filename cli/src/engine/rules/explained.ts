// The reports of one file that the rest of the project may explain.
import { isAmongVersions, type Report } from '../../../../src/check/index.js';
import type { FileReport } from '../facts/facts.js';
import { perObject } from '../memo.js';
import type { Snapshot } from '../project/model.js';
import { demandOf } from './variables/demand.js';

const tokensIn = perObject(({ files }: Snapshot) => ({
  names: new Set([...files.values()].flatMap(({ facts }) => facts.tokens)),
  unread: [...files.values()].find(({ facts }) => facts.lacks === 'tokens'),
}));

function judgeAlias(report: Report, keys: readonly string[], snapshot: Snapshot): Report | undefined {
  const { names, unread } = tokensIn(snapshot);
  if (names.has(keys.join('.').replace(/\/[\d.]+$/, ''))) return undefined;
  if (unread)
    return { ...report, reason: `${report.reason}, though ${unread.name} could not be parsed`, isLikely: true };
  // A package may bring a whole group of tokens.
  return { ...report, isLikely: !names.has(keys[0]) };
}

export function unlessExplained(report: FileReport, path: string, snapshot: Snapshot): Report | undefined {
  const { writers, token, concerns, readByNative } = report;
  if (concerns && !snapshot.settings.allVariables && !concerns.some((name) => demandOf(snapshot).usedAsColor.has(name)))
    return undefined;
  if (readByNative && isAmongVersions(readByNative, snapshot.versionOf(path, 'react-native'))) return undefined;
  if (writers?.packages.some((name) => snapshot.dependsOn(path, name))) return undefined;
  if (writers?.includesOurs && snapshot.hasOwnPlugin(path)) return undefined;
  return token ? judgeAlias(report, token, snapshot) : report;
}
