import { getSystemErrorMap } from 'node:util';

/** Why something failed. For an error of the system, these are its words without the absolute path. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const known = 'errno' in error && typeof error.errno === 'number' && getSystemErrorMap().get(error.errno);
  return known ? known[1] : error.message;
}
