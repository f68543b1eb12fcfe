// CSS Properties and Values 1 §2.4: a value that is not of a variable's registered syntax gives way to the initial one.
import { fitsSyntax, type Report } from '../../../../../src/check/index.js';
import type { Definition, KnownFile } from '../../facts/facts.js';
import { perObject } from '../../memo.js';
import type { Snapshot } from '../../project/model.js';
import { shownValue, toPlain } from '../../values/values.js';
import { wholeView } from '../../values/views.js';
import { findVerdict } from './verdict.js';

const registrationIn = perObject((definitions: readonly Definition[]) => definitions.findLast(({ syntax }) => syntax));

export function judgeRegistered({ facts }: KnownFile, snapshot: Snapshot): Report[] {
  if (!facts.definitions.length) return [];
  const index = snapshot.variables();
  const { names } = snapshot.settings;
  return facts.definitions.flatMap((definition): Report[] => {
    const { name, value, valueStart: start, scope } = definition;
    const syntax = registrationIn(index.definitionsOf(name))?.syntax;
    if (!value || !syntax?.includes('<color>')) return [];
    const end = start + value.length;
    if (facts.reports.some((report) => report.start < end && start < report.end)) return [];
    const judge = (filled: string): string | undefined => (fitsSyntax(syntax, filled, { names }) ? undefined : syntax);
    const { failures, mayPass, isComplete } = findVerdict(toPlain(value), judge, wholeView(index));
    if (!failures.length) return [];
    const outcome = scope.kind === 'registration' ? 'so a browser drops the rule' : 'so its initial value is painted';
    const reason = `@property makes ${name} a ${syntax}, and ${shownValue(String(failures[0].trial.result))} is none, ${outcome}`;
    return [{ rule: 'valid-variable', kind: 'notOfSyntax', start, end, reason, isLikely: mayPass || !isComplete }];
  });
}
