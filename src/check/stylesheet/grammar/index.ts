// Whether a value is one that its property takes. The colors in it are judged by our own grammar, elsewhere.
import valueParser from 'postcss-value-parser';
import { isWithin } from '../../../core/edit-distance.js';
import { WIDE_KEYWORDS } from '../../../core/grammar/context.js';
import { MAX_DEPTH } from '../../../core/grammar/limits.js';
import { oneEditFrom } from '../../../core/guesses/slips.js';
import { quote } from '../../../core/text.js';
import type { Dialect } from '../dialect.js';
import { findTooDeep, holdsFunction, type Span } from '../nodes.js';
import { isGradient, placeOfProperty } from '../places.js';
import { findMisfit } from './match.js';
import { COLOR_PROPERTIES, GRAMMARS } from './table.js';
import { grammarOf, parseGrammar } from './terms.js';
import { type Token, type TokenOptions, tokensOf } from './lexemes.js';

let properties: ReadonlySet<string> | undefined;

export const takesColor = (property: string): boolean =>
  (properties ??= new Set(COLOR_PROPERTIES.split(/\s+/))).has(property.toLowerCase());

/**
 * Hacks for old browsers, placeholders, and more than one declaration. Two holes may be the branches of a template, and
 * digits after a `var()` have a report of their own.
 */
const UNJUDGED = /[\\!{};<[]|^progid:|\$_[^$]*\$_|var\([^()]*\)[\da-f]{2}\b/i;
/** Nothing that people write is so long, and a reading of it would take a while. */
const MAX_TOKENS = 2000;

const withInner = (tokens: readonly Token[]): Token[] =>
  tokens.flatMap((token) => [token, ...withInner(token.inside ?? [])]);

/** Whether Sass, Less or a template may join tokens, so that they are not the ones that a browser gets. */
function mayBeJoined(tokens: readonly Token[], { isPreprocessed }: Dialect): boolean {
  const isComputed = isPreprocessed || tokens.some(({ text }) => /[$@]/.test(text));
  const isOperator = ({ type, text }: Token, at: number): boolean =>
    (type === 'other' && !/^[#\d.]/.test(text)) ||
    /^(?:and|or|not)$/.test(text) ||
    (text === '/' && tokens[at + 1]?.type !== 'keyword') ||
    /^\+/.test(text) ||
    (/^-[\d.]/.test(text) && tokens[at - 1]?.end === tokens[at].start);
  return isComputed && tokens.some(isOperator);
}

function tokensIn(value: string, options: TokenOptions): Token[] | undefined {
  const plain = value.replace(/(?:!\s*important)?[\s;]*$/i, '');
  // A list of Sass's may end in a comma.
  const source = options.isPreprocessed ? plain.replace(/,(?=\s*(?:\)|$))/g, ' ') : plain;
  if (UNJUDGED.test(source.replace(/url\([^)]*\)?|"[^"]*"|'[^']*'/gi, ''))) return undefined;
  const { nodes } = valueParser(source);
  if (findTooDeep(nodes, MAX_DEPTH) || holdsFunction(nodes, ({ unclosed }) => !!unclosed)) return undefined;
  const tokens = tokensOf(source, nodes, options);
  const all = withInner(tokens);
  const isSettled =
    tokens.every(({ type }) => type === 'unknown') ||
    (tokens.length === 1 && (WIDE_KEYWORDS as readonly string[]).includes(tokens[0].text));
  return isSettled || all.length > MAX_TOKENS || mayBeJoined(all, options) ? undefined : tokens;
}

/** Whether a value is one of a syntax such as `@property` gives. */
export function fitsSyntax(syntax: string, value: string, options: TokenOptions = {}): boolean {
  const tokens = tokensIn(value, options);
  return !tokens || !findMisfit(parseGrammar(syntax), tokens);
}

export interface Misfit extends Span {
  readonly reason: string;
  readonly suggestion?: string | undefined;
  /** Whether the text can mean nothing but the suggestion. */
  readonly isSafe?: boolean | undefined;
}

/** The keyword or the function of the grammars that a word is one edit from, if the property would then take the value. */
function respelled(token: Token, fits: (word: string) => boolean): string | undefined {
  if (token.type !== 'keyword' && token.type !== 'function') return undefined;
  const words = new Set(
    Object.values(GRAMMARS)
      .join(' ')
      .match(/(?<![<'\w-])[a-z][\w-]{2,}/g),
  );
  return oneEditFrom(token.text, words).find((word) => word !== token.text && fits(word));
}

/** Where a value departs from its property's grammar. */
export function findGrammarMisfit(property: string, value: string, options: TokenOptions = {}): Misfit | undefined {
  const name = property.toLowerCase();
  const grammar = takesColor(name) && grammarOf(`'${name}'`);
  const flag = grammar && /!\s*([a-z]+)\s*$/i.exec(value);
  if (flag && !/^important$/i.test(flag[1]) && isWithin(flag[1].toLowerCase(), 'important', 2))
    return {
      start: flag.index,
      end: flag.index + flag[0].trimEnd().length,
      reason: `there is no flag !${flag[1]}`,
      suggestion: '!important',
    };
  const tokens = grammar && tokensIn(value, options);
  if (!grammar || !tokens) return undefined;
  // A mask or a filter with no color in it is no matter of ours.
  if (
    placeOfProperty(name) === 'no' &&
    !withInner(tokens).some(({ type, text }) => type === 'color' || isGradient(text) || text === 'drop-shadow')
  )
    return undefined;
  const misfit = findMisfit(grammar, tokens);
  if (!misfit) return undefined;
  if (misfit === 'end')
    return {
      start: tokens[0].start,
      end: tokens[tokens.length - 1].end,
      reason: `this is not all that ${name} needs, so a browser drops it`,
    };
  const { start, end } = misfit;
  const fits = (word: string): boolean =>
    !findMisfit(
      grammar,
      tokensIn(value.slice(0, start) + word + value.slice(start + misfit.text.length), options) ?? [],
    );
  const word = misfit.text === 'none' && fits('transparent') ? 'transparent' : respelled(misfit, fits);
  return {
    start,
    end,
    reason: `${name} does not take '${value.slice(start, end).split('"').map(quote).join('"')}'${tokens.length > 1 || misfit !== tokens[0] ? ' here' : ''}`,
    suggestion: word && word + value.slice(start + misfit.text.length, end),
  };
}
