import { COLOR_NAMES } from '../grammar/names.js';
import { notationIndex, predefinedIndex } from '../spaces/css-spaces.js';
import type { Failure } from './error.js';
import { unwrap } from './pasted.js';
import type { ParseMode } from './state.js';
import { isFailure, scanText } from './text.js';

/** Whether at most `edits` insertions, deletions, changes or swaps turn one word into the other. */
function isWithin(first: string, second: string, edits: number): boolean {
  if (first === second) return true;
  const skip = (here: number, there: number, left = edits - 1): boolean =>
    isWithin(first.slice(here), second.slice(there), left);
  if (first[0] === second[0]) return skip(1, 1, edits);
  return (
    edits > 0 &&
    (skip(1, 0) || skip(0, 1) || skip(1, 1) || (first[0] === second[1] && first[1] === second[0] && skip(2, 2)))
  );
}

/** The text with the word at `offset` replaced by each known word near it, nearest first. */
function respellings(text: string, offset: number): string[] {
  const rest = text.slice(offset);
  const word = (/^[\w-]*/.exec(rest) as string[])[0].toLowerCase();
  const known = [...Object.keys(COLOR_NAMES), ...notationIndex().keys(), ...predefinedIndex().keys(), 'color'];
  return (word.length > 4 ? [1, 2] : word.length > 2 ? [1] : [])
    .flatMap((edits) => known.filter((candidate) => isWithin(word, candidate, edits)))
    .map((candidate) => text.slice(0, offset) + candidate + rest.slice(word.length));
}

/** The first likely repair that parses. */
export function suggest({ input = '', code, offset }: Failure, mode: ParseMode): string | undefined {
  if (code === 'TOO_LONG' || code === 'NEEDS_CONTEXT') return undefined;
  const bare = unwrap(input);
  const repairs = [
    bare,
    `#${bare}`,
    `${/^[^%]+%[^%]+%/.test(bare) && !/^[\d.]+%/.test(bare) ? 'hsl' : 'rgb'}(${bare})`,
    `${bare})`,
    bare.replace(/o/gi, '0'),
    bare.replace(/ +\(/, '('),
    code === 'OUT_OF_RANGE' ? input.slice(0, offset) + input.slice(offset).replace(/^[\d.]+/, '$&%') : '',
    bare.replace(/(\d),(\d)/g, '$1.$2'),
    ...respellings(input, offset).map(unwrap),
  ];
  return repairs.find(
    (repair) => !isFailure(scanText(repair, mode === 'strict' || code === 'OUT_OF_RANGE' ? 'strict' : 'css')),
  );
}
