import { MAX_QUOTE } from './grammar/limits.js';

/** Puts values in the place of a template's `{}` marks. */
export function fill(template: string, ...values: (string | number)[]): string {
  return template.replace(/{}/g, () => values.shift() as string);
}

export function shorten(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit)}...` : text;
}

/** Input as a reason shows it: short, with U+FFFD for anything a terminal or the compiler would not print as it is. */
export function quote(text: string): string {
  return shorten(text.replace(/[^ !#-[\]-~]+/g, '\ufffd'), MAX_QUOTE);
}

/** Any value as a message shows it, without running its code. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${quote(value)}'`;
  return typeof value === 'number' || value === null ? `${value}` : typeof value;
}

/** `a, b or c` */
export function listOf(items: readonly (string | number)[]): string {
  return items.join(', ').replace(/,(?!.*,)/, ' or');
}
