import type { Report } from '../../../../src/check/index.js';
import type { VariableIndex } from '../project/model.js';
import { type Declared, declaredBy, parseDeclared } from '../types-file/entries.js';
import { TYPES_MARK } from '../types-file/find.js';

const NAMED_AT_MOST = 3;

function differences(written: Declared, wanted: Declared): string[] {
  return [...new Set([...wanted.keys(), ...written.keys()])].sort().flatMap((name) => {
    if (!written.has(name)) return `${name} is missing`;
    if (!wanted.has(name)) return `${name} is not defined any more`;
    return written.get(name) === wanted.get(name) ? [] : `${name} has another form`;
  });
}

/** A report if the file does not say what `truehue types` would write. */
export function judgeTypesFile(text: string, index: VariableIndex): Report[] {
  const written = parseDeclared(text);
  // With its packages installed, a doubtful name may turn out not to be defined.
  const sureNames = [...index.usedNames].filter((name) => index.standingOf(name).kind === 'set');
  const found = differences(written, declaredBy(index, sureNames, written));
  if (!found.length) return [];
  const more = found.length > NAMED_AT_MOST ? `, and ${found.length - NAMED_AT_MOST} more differ` : '';
  const { index: start = 0, 0: mark = '' } = TYPES_MARK.exec(text) ?? {};
  const reason = `this file is out of date: ${found.slice(0, NAMED_AT_MOST).join(', ')}${more}`;
  const advice = 'run "truehue types"';
  return [{ rule: 'defined-variable', kind: 'outOfDate', start, end: start + mark.length, reason, advice }];
}
