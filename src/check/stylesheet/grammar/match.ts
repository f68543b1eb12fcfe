// Matches tokens against a grammar. It follows all readings at once, as the set of places that they have come to.
import { grammarOf, type Term } from './terms.js';
import type { Token } from './lexemes.js';

type Places = readonly number[];

function union(lists: readonly Places[]): Places {
  // Nearly every reading is a dead end.
  const open = lists.filter((places) => places.length);
  return open.length > 1 ? [...new Set(open.flat())] : (open[0] ?? []);
}

const isComma = (token: Token | undefined): boolean => token?.text === ',';

function isOfType({ type, text }: Token, name: string, isPositive: boolean): boolean {
  if (type === 'math') return /^(?:length|percentage|angle|number|integer|resolution)$/.test(name);
  if (isPositive && parseFloat(text) < 0) return false;
  if (type === 'number' && +text === 0 && (name === 'length' || name === 'zero')) return true;
  if (name === 'integer') return type === 'number' && Number.isInteger(+text);
  if (name === 'dashed-ident') return text.startsWith('--');
  if (name === 'ident' || name === 'custom-ident') return /^[a-z-]/.test(text);
  return name === 'id-selector' ? text[0] === '#' : type === name;
}

/** The token at which the value stops being one that the grammar takes, `'end'` if it ends too soon, or nothing. */
export function findMisfit(grammar: Term, tokens: readonly Token[]): Token | 'end' | undefined {
  const stray = tokens.find(
    (token, at) => isComma(token) && (at === 0 || at === tokens.length - 1 || isComma(tokens[at - 1])),
  );
  if (stray) return stray;
  let furthest = 0;
  /** What is wrong inside a function that has the right name. */
  const innerMisfits = new Map<Token, Token | 'end' | undefined>();

  /** An unknown token may end at once, so a reading that stands on it also stands after it. */
  function from(place: number): number[] {
    const places = [place];
    for (let at = place; tokens[at]?.type === 'unknown'; at++) places.push(at + 1);
    furthest = Math.max(furthest, place + places.length - 1);
    return places;
  }

  const step = (places: Places, fits: (token: Token) => boolean): Places =>
    union(
      places.map((at) =>
        tokens[at]?.type === 'unknown' ? from(at) : tokens[at] && fits(tokens[at]) ? from(at + 1) : [],
      ),
    );

  function fitsFunction(token: Token, name: string, inside: Term): boolean {
    if (token.text !== name || !token.inside) return false;
    const misfit = findMisfit(inside, token.inside);
    innerMisfits.set(token, misfit);
    return !misfit;
  }

  function repeat(
    { term, least, most, hasCommas }: Extract<Term, { kind: 'repeat' }>,
    places: Places,
    isPositive: boolean,
  ): Places {
    const ends = new Set(least ? [] : places);
    for (let count = 1, open = places; count <= most && open.length; count++) {
      open = advance(term, hasCommas && count > 1 ? step(open, isComma) : open, isPositive);
      if (count < least) continue;
      open = open.filter((at) => !ends.has(at));
      for (const at of open) ends.add(at);
    }
    return [...ends];
  }

  /** Terms in any order. The places are kept by which terms have been used, with a bit for each. */
  function inAnyOrder(terms: readonly Term[], places: Places, needsAll: boolean): Places {
    const byUsed = new Map<number, Places>([[0, places]]);
    const all = 2 ** terms.length - 1;
    for (let used = 0; used < all; used++)
      for (const [index, term] of byUsed.has(used) ? terms.entries() : []) {
        const next = used | (1 << index);
        const ends = next === used ? [] : advance(term, byUsed.get(used) ?? []);
        if (ends.length) byUsed.set(next, union([byUsed.get(next) ?? [], ends]));
      }
    byUsed.delete(0);
    return needsAll ? (byUsed.get(all) ?? []) : union([...byUsed.values()]);
  }

  function advance(term: Term, places: Places, isPositive = false): Places {
    if (!places.length) return places;
    switch (term.kind) {
      case 'literal': {
        const after = step(places, ({ text, inside }) => text === term.text && !inside);
        // CSS Values 4 §2.1: a comma is left out where what it would part is.
        const mayLackComma = (at: number): boolean => at === 0 || at === tokens.length || isComma(tokens[at - 1]);
        return term.text === ',' ? union([after, places.filter(mayLackComma)]) : after;
      }
      case 'type': {
        const inner = grammarOf(term.name);
        if (inner) return advance(inner, places, isPositive || term.isPositive);
        if (term.name === 'declaration-value') return [tokens.length];
        return step(places, (token) => isOfType(token, term.name, isPositive || term.isPositive));
      }
      case 'function':
        return step(places, (token) => fitsFunction(token, term.name, term.inside));
      case 'repeat':
        return repeat(term, places, isPositive);
      case ' ':
        return term.terms.reduce((open, each) => advance(each, open), places);
      case '|':
        return union(term.terms.map((each) => advance(each, places, isPositive)));
      default:
        return inAnyOrder(term.terms, places, term.kind === '&&');
    }
  }

  if (advance(grammar, from(0)).includes(tokens.length)) return undefined;
  const misfit = tokens.at(furthest);
  const inner = misfit && innerMisfits.get(misfit);
  return typeof inner === 'object' ? inner : (misfit ?? 'end');
}
