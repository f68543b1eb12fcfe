import { closingOf } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { scopeOfKind } from '../../facts/scope.js';

const MAX_VALUE_LENGTH = 1000;

/** Notes each `var()` that is in no value which a language has noted, for the setting `allVariables`. */
export function noteOtherUses(notes: Notes): void {
  const { text } = notes.source;
  const { uses, references, definitions } = notes.facts;
  const spans = uses.map(({ start, text: { length } }) => ({ start, end: start + length }));
  for (const { name, start, end, role } of references.toSorted((first, second) => first.start - second.start)) {
    if (
      (role !== 'used' && role !== 'aliased') ||
      name.includes('*') ||
      spans.some((span) => span.start <= start && end <= span.end)
    )
      continue;
    const property = role === 'aliased' ? definitions.findLast((each) => each.start < start)?.name : undefined;
    const use = { place: 'no', property, scope: scopeOfKind('text') } as const;
    const opening = /var\(\s*$/i.exec(text.slice(Math.max(start - 40, 0), start))?.[0];
    const closing = opening ? closingOf(text.slice(start, start + MAX_VALUE_LENGTH), 0) : -1;
    if (opening && closing >= 0) {
      const span = { start: start - opening.length, end: start + closing + 1 };
      spans.push(span);
      notes.use({ ...use, text: text.slice(span.start, span.end), start: span.start });
    } else if (/^[)\]]/.test(text[end]))
      notes.use({ ...use, text: `var(${name})`, start: start - 'var('.length, shorthand: 'brackets' });
  }
}
