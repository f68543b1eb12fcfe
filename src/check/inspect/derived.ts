import type { Inspection } from './inspection.js';

/** An inspection that differs from another in some fields. */
export function derive(inspection: Inspection, changes: Partial<Inspection>): Inspection {
  const report = inspection.report.bind(inspection);
  return { ...inspection, report, noteValue: inspection.noteValue?.bind(inspection), ...changes };
}

/** For text that only looks like markup or CSS. A word in it may be a placeholder, and nothing says that it is shown. */
export function asGuess(inspection: Inspection): Inspection {
  return derive(inspection, {
    report(report) {
      if (report.rule !== 'valid-color') return;
      if (report.kind === 'invalidHex' || report.kind === 'invalidFunction') inspection.report(report);
      else if (report.repair) inspection.report({ ...report, isLikely: true });
    },
  });
}
