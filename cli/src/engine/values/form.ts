import { perKey, perObject } from '../memo.js';
import type { VariableIndex } from '../project/model.js';
import { tryDefinitions } from './trials.js';
import { shapeOf, type VariableForm } from './values.js';
import { wholeView } from './views.js';

const formsIn = perObject((index: VariableIndex) =>
  perKey((name: string): VariableForm => {
    const { trials, isComplete } = tryDefinitions(`var(${name})`, wholeView(index));
    const forms = new Set(trials.map(({ result }) => (typeof result === 'string' ? shapeOf(result) : 'unknown')));
    return isComplete && forms.size === 1 ? [...forms][0] : 'unknown';
  }),
);

/** What all the values of a variable are, through its aliases. */
export const formOf = (name: string, index: VariableIndex): VariableForm => formsIn(index)(name);
