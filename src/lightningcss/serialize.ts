// Lightning CSS hands a visitor tokens, and the shared transform reads text.
import type { CssColor, Token, TokenOrValue, UnresolvedColor } from 'lightningcss';

/** It holds numbers as 32-bit floats, so digits beyond the seventh are noise. */
const number = (value: number | null): string =>
  value === null || Number.isNaN(value) ? 'none' : `${Number(value.toPrecision(7))}`;

const escapeCharacter = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;
const name = (text: string): string => text.replace(/[^\w\u0080-\uffff-]/g, escapeCharacter);
const identifier = (text: string): string =>
  name(text).replace(/^(-?)(\d)/, (_, dash: string, digit: string) => dash + escapeCharacter(digit));
const quoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, escapeCharacter)}"`;

const MARKS: Partial<Record<Token['type'], string>> = {
  colon: ':',
  semicolon: ';',
  comma: ',',
  'include-match': '~=',
  'dash-match': '|=',
  'prefix-match': '^=',
  'suffix-match': '$=',
  'substring-match': '*=',
  cdo: '<!--',
  cdc: '-->',
  'parenthesis-block': '(',
  'square-bracket-block': '[',
  'curly-bracket-block': '{',
  'close-parenthesis': ')',
  'close-square-bracket': ']',
  'close-curly-bracket': '}',
};

function serializeToken(token: Token): string {
  switch (token.type) {
    case 'ident':
      return identifier(token.value);
    case 'function':
      return `${identifier(token.value)}(`;
    case 'at-keyword':
      return `@${identifier(token.value)}`;
    case 'hash':
    case 'id-hash':
      return `#${name(token.value)}`;
    case 'string':
      return quoted(token.value);
    case 'unquoted-url':
      return `url(${quoted(token.value)})`;
    case 'number':
      return number(token.value);
    case 'percentage':
      return `${number(token.value * 100)}%`;
    case 'dimension':
      return number(token.value) + identifier(token.unit);
    case 'comment':
      return ' ';
    default:
      return 'value' in token ? token.value : (MARKS[token.type] ?? '');
  }
}

function serializeColor(color: CssColor | UnresolvedColor): string {
  if (typeof color === 'string') return color;
  const part = (value: unknown): string =>
    Array.isArray(value)
      ? serialize(value)
      : typeof value === 'number' || value === null
        ? number(value)
        : serializeColor(value as CssColor);
  if (color.type === 'currentcolor') return color.type;
  if (color.type === 'light-dark') return `light-dark(${part(color.light)}, ${part(color.dark)})`;
  const { type, alpha, ...channels } = color;
  const opening = /^(?:rgb|hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(type) ? `${type}(` : `color(${type} `;
  return `${opening}${Object.values(channels).map(part).join(' ')}${alpha === 1 ? '' : ` / ${part(alpha)}`})`;
}

function serializePart(part: TokenOrValue): string {
  const withFallback = (fallback: TokenOrValue[] | null | undefined): string =>
    fallback ? `, ${serialize(fallback)})` : ')';
  switch (part.type) {
    case 'token':
      return serializeToken(part.value);
    case 'color':
    case 'unresolved-color':
      return serializeColor(part.value);
    case 'url':
      return `url(${quoted(part.value.url)})`;
    case 'var': {
      const { ident, from } = part.value.name;
      const origin = from ? ` from ${from.type === 'file' ? quoted(from.value) : 'global'}` : '';
      return `var(${identifier(ident)}${origin}${withFallback(part.value.fallback)}`;
    }
    case 'env': {
      const { name: variable, indices = [], fallback } = part.value;
      return `env(${[identifier('ident' in variable ? variable.ident : variable.value), ...indices].join(' ')}${withFallback(fallback)}`;
    }
    case 'function':
      return `${identifier(part.value.name)}(${serialize(part.value.arguments)})`;
    case 'length':
      return number(part.value.value) + part.value.unit;
    case 'angle':
    case 'resolution':
      return number(part.value.value) + part.value.type;
    case 'time':
      return number(part.value.value) + (part.value.type === 'seconds' ? 's' : 'ms');
    case 'dashed-ident':
      return identifier(part.value);
    case 'animation-name':
      return part.value.type === 'none'
        ? 'none'
        : part.value.type === 'string'
          ? quoted(part.value.value)
          : identifier(part.value.value);
  }
}

export function serialize(parts: readonly TokenOrValue[]): string {
  // Minified input may hold tokens that only a comment or their first character kept apart.
  const texts = parts.map(serializePart);
  return texts
    .map((text, index) =>
      index && /[\w%]/.test(texts[index - 1].slice(-1)) && /^[\w.#-]/.test(text) ? ` ${text}` : text,
    )
    .join('');
}
