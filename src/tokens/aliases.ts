import { checkNumber } from '../core/arguments.js';
import { alpha, getAlpha } from '../core/ops/alpha.js';
import { describe, shorten } from '../core/text.js';
import type { ColorValue } from '../core/value.js';
import { aliasBeforeSlash, createFinder, mapReferences, partAt, wholeReference } from './references.js';
import { printable } from './saved-file.js';
import { modifierOf, modify } from './studio.js';
import { isColorType, isMismatch, mayBeColor, typeFault, typeOf } from './token-types.js';
import { alphaBeside, isRecord, type Fields } from './shapes.js';
import type { Token } from './tree.js';
import { readValue, type Page, type Reading } from './values.js';

// Follows aliases. It keeps its own stack, since a chain may be as long as the file.

/** A token's value with its aliases followed, and what that comes to. */
interface Resolved extends Reading {
  readonly value?: unknown;
  readonly type?: unknown;
}

const describeAlias = (reference: string): string => `the alias ${shorten(printable(reference), 80)}`;

/** An alias whose fault may lie elsewhere: in a file that was not given, or in the token that it names. */
export class AliasError extends ReferenceError {
  readonly reference: string;
  readonly names: 'no token' | 'a token with a fault';

  constructor(reference: string, names: AliasError['names']) {
    super(`${describeAlias(reference)} names ${names}`);
    this.reference = reference;
    this.names = names;
  }
}

/** Throws unless it is a number from 0 to 1, the text of one, or a percentage. */
function readAlpha(written: unknown): number {
  const [, digits, percent] = (typeof written === 'string' && /^(\d+|\d*\.\d+)(%?)$/.exec(written)) || [];
  return checkNumber('alpha', digits ? Number(digits) / (percent ? 100 : 1) : written, 0, 1);
}

/** Gives the reading of each token that is a color or may be one. */
export function resolveTokens(
  tokens: ReadonlyMap<string, Token>,
  documents: readonly Fields[],
  page: Page,
): Map<string, Reading> {
  const resolved = new Map<string, Resolved>();
  const { find, tokenAt } = createFinder(tokens, documents);

  function dependenciesOf(path: string): string[] {
    const token = tokenAt(path);
    const found: string[] = [];
    const note = (reference: string): unknown => found.push(...[find(reference, path)?.path ?? []].flat());
    mapReferences(token.value, note);
    mapReferences(modifierOf(token), note);
    mapReferences(alphaBeside(token.fields), note);
    return found;
  }

  /** Throws where the reference leads nowhere. */
  function follow(reference: string, from: string): unknown {
    const target = find(reference, from);
    if (!target) throw new AliasError(reference, 'no token');
    const { value, color, error } = resolved.get(target.path) as Resolved;
    if (error && !color) throw new AliasError(reference, 'a token with a fault');
    if (target.opacity !== undefined) {
      if (!color) throw new TypeError(`${describeAlias(reference)} gives an opacity to a token that is no color`);
      return alpha(color, getAlpha(color) * target.opacity);
    }
    const part = target.keys.length ? partAt(value, target.keys) : (color ?? value);
    if (part === undefined) throw new ReferenceError(`${describeAlias(reference)} names no part of its token`);
    return part;
  }

  function colorOf(value: unknown, path: string): ColorValue {
    const { color, error } = readValue(value, path, true, page);
    if (color) return color;
    throw error ?? new TypeError(`expected a color, got ${describe(value)}`);
  }

  function readColor(value: unknown, path: string, type: unknown): Reading {
    // Tokens Studio's rgba({alias}, 0.5)
    const [, base, opacity] =
      (typeof value === 'string' && /^rgba?\(\s*(#\w+|[a-z]+|[\w-]+\([^()]*\))\s*,\s*([\d.]+%?)\s*\)$/i.exec(value)) ||
      [];
    return base && !base.startsWith('var(')
      ? { color: alpha(colorOf(base, path), parseFloat(opacity) / (opacity.endsWith('%') ? 100 : 1)) }
      : readValue(value, path, isColorType(type), page);
  }

  /** The token that this one is an alias of as a whole, with a fault if the alias names its group instead. */
  function originalOf(path: string): { original?: Resolved; fault?: Error; mismatch?: Error } {
    const token = tokenAt(path);
    const reference = wholeReference(token.value);
    const target = reference === undefined ? undefined : find(reference, path);
    if (reference === undefined || !target || target.keys.length) return {};
    const original = resolved.get(target.path) as Resolved;
    if (isMismatch(token, original.type)) {
      const types = `${describe(original.type)}, not ${describe(typeOf(token))}`;
      return { mismatch: new TypeError(`${describeAlias(reference)} names a token of the type ${types}`) };
    }
    if (target.path !== `${reference.slice(1, -1)}.$root`) return { original };
    return { original, fault: new ReferenceError(`${describeAlias(reference)} names a group: add .$root`) };
  }

  /** No format reads `{red}/50`, and it would be passed over as text that is no color. */
  function refuseSlash(path: string): void {
    const reference = aliasBeforeSlash(tokenAt(path).value);
    const target = reference && find(reference, path);
    if (!target || !resolved.get(target.path)?.color) return;
    const advice = `write it as in rgba(${shorten(printable(reference), 80)}, 0.5)`;
    throw new TypeError(`an opacity cannot follow ${describeAlias(reference)} after a slash: ${advice}`);
  }

  function evaluate(path: string): Resolved {
    const token = tokenAt(path);
    const expand = (value: unknown): unknown => mapReferences(value, (reference) => follow(reference, path));
    const { original, fault, mismatch } = originalOf(path);
    if (mismatch) return { error: mismatch, type: 'color' };
    const type = typeOf(token, original?.type);
    const value = expand(token.value);
    // An alias keeps the parts of its target within a pointer's reach.
    const written = original?.value ?? value;
    if (!mayBeColor(type) && !isColorType(typeOf(token))) return { value: written, type };
    refuseSlash(path);
    const plain = readColor(value, path, isColorType(typeOf(token)) ? 'color' : type);
    const opacity = alphaBeside(token.fields);
    const reading =
      plain.color && opacity !== undefined
        ? { ...plain, color: alpha(plain.color, readAlpha(expand(opacity))) }
        : plain;
    const stated = modifierOf(token);
    if (stated === undefined)
      return {
        value: written,
        type,
        color: reading.color,
        error: reading.error ?? (reading.color && (fault ?? typeFault(token))),
      };
    const modifier = wholeReference(stated) === undefined ? stated : expand(stated);
    if (!isRecord(modifier)) throw new TypeError(`expected a modifier, got ${describe(modifier)}`);
    // The modified color has other parts than those that were written.
    const color = modify(reading.color ?? colorOf(value, path), {
      type: expand(modifier.type),
      space: expand(modifier.space),
      amount: expand(modifier.value),
      other: () => colorOf(expand(modifier.color), path),
    });
    return { color, type };
  }

  function resolveFrom(start: string): void {
    const stack = [{ path: start, waiting: dependenciesOf(start) }];
    const depths = new Map([[start, 0]]);
    while (stack.length) {
      const { path, waiting } = stack[stack.length - 1];
      const next = resolved.has(path) ? undefined : waiting.pop();
      if (next === undefined) {
        stack.pop();
        try {
          if (!resolved.has(path)) resolved.set(path, evaluate(path));
        } catch (error) {
          resolved.set(path, { error: error as Error });
        }
      } else if (resolved.has(next)) continue;
      else if (depths.has(next)) {
        const circle = stack.slice(depths.get(next)).map((frame) => frame.path);
        const error = new ReferenceError(
          `aliases form a circle: ${shorten([...circle.slice(0, 20), next].map(printable).join(' -> '), 120)}`,
        );
        for (const member of circle) resolved.set(member, { error });
      } else depths.set(next, stack.push({ path: next, waiting: dependenciesOf(next) }) - 1);
    }
  }

  const readings = new Map<string, Reading>();
  for (const [path, token] of tokens) {
    const isCandidate = mayBeColor(typeOf(token));
    if (!isCandidate && wholeReference(token.value) === undefined) continue;
    if (!resolved.has(path)) resolveFrom(path);
    const reading = resolved.get(path) as Resolved;
    if (isCandidate || isColorType(reading.type)) readings.set(path, reading);
  }
  return readings;
}
