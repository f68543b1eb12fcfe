// Reads the notation in which CSS gives its grammars: CSS Values 4 §2.
import { lookUp } from '../../../core/arguments.js';
import { GRAMMARS } from './table.js';

export type Term =
  /** A keyword, a comma or a slash. */
  | { readonly kind: 'literal'; readonly text: string }
  | { readonly kind: 'type'; readonly name: string; readonly isPositive: boolean }
  | { readonly kind: 'function'; readonly name: string; readonly inside: Term }
  | { readonly kind: Combinator; readonly terms: readonly Term[] }
  | {
      readonly kind: 'repeat';
      readonly term: Term;
      readonly least: number;
      readonly most: number;
      readonly hasCommas: boolean;
    };

/** From the loosest to the tightest. */
const COMBINATORS = ['|', '||', '&&', ' '] as const;
type Combinator = (typeof COMBINATORS)[number];

const PIECE = /<[^<>]+>|\{[\d,]+\}|\|\||&&|[\w-]+\(?|\S/g;
const COUNTS: Readonly<Record<string, string>> = { '?': '{0,1}', '*': '{0,}', '+': '{1,}', '#': '{1,}', '!': '{1}' };

export function parseGrammar(notation: string): Term {
  const pieces: string[] = notation.match(PIECE) ?? [];

  function readBlock(): Term {
    const inside = readLevel(0);
    pieces.shift();
    return inside;
  }

  function readSingle(piece = ''): Term {
    if (piece === '[') return readBlock();
    if (piece.endsWith('(')) return { kind: 'function', name: piece.slice(0, -1).toLowerCase(), inside: readBlock() };
    if (piece[0] !== '<') return { kind: 'literal', text: piece.toLowerCase() };
    return { kind: 'type', name: piece.slice(1, -1).split(' ')[0], isPositive: /\[[01]/.test(piece) };
  }

  function readRepeated(): Term {
    let term = readSingle(pieces.shift());
    while (/^[?*+#!{]/.test(pieces[0] ?? '')) {
      const mark = pieces.shift() ?? '';
      const counts = mark === '#' && pieces[0]?.startsWith('{') ? (pieces.shift() ?? '') : (COUNTS[mark] ?? mark);
      const [least, most = least] = counts.slice(1, -1).split(',');
      term = { kind: 'repeat', term, least: +least, most: most ? +most : Infinity, hasCommas: mark === '#' };
    }
    return term;
  }

  function readLevel(level: number): Term {
    const kind = COMBINATORS.at(level);
    if (!kind) return readRepeated();
    const goesOn = (): boolean =>
      kind === ' ' ? !/^(?:[\])|]|\|\||&&|)$/.test(pieces[0] ?? '') : pieces[0] === kind && !!pieces.shift();
    const terms = [readLevel(level + 1)];
    while (goesOn()) terms.push(readLevel(level + 1));
    return terms.length > 1 ? { kind, terms } : terms[0];
  }

  return readLevel(0);
}

let parsed: Map<string, Term> | undefined;

/** The grammar of a type, or of a property whose name is in quotes. */
export function grammarOf(name: string): Term | undefined {
  parsed ??= new Map();
  const notation = lookUp(GRAMMARS, name);
  if (notation && !parsed.has(name)) parsed.set(name, parseGrammar(notation));
  return parsed.get(name);
}
