import { LIGHT_DARK } from '../grammar/context.js';
import { COMPOUND_FUNCTIONS } from '../grammar/mixing.js';
import { NOTATIONS, type Notation } from '../grammar/notations.js';
import { oneEditFrom } from './slips.js';

const listColorFunctions = (): string[] => [
  ...NOTATIONS.flatMap((row: Notation) => [row.name, ...(row.aliases ?? [])]),
  ...Object.keys(COMPOUND_FUNCTIONS),
  LIGHT_DARK,
];

let colorFunctions: readonly string[] | undefined;

/** The color functions that the name of another function is one edit from. */
export function nearFunctions(name: string): string[] {
  return oneEditFrom(name, (colorFunctions ??= listColorFunctions())).filter((known) => known !== name);
}
