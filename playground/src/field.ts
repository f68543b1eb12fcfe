// What a field says about its text, right below it.
import { button, byId, element, labelOf } from './dom.js';

export interface Note {
  /** A fault leaves no result. A warning leaves one that may not be what was meant. */
  readonly kind: 'fault' | 'warning' | 'remark';
  readonly text: string;
  /** What the note is about, shown before it. */
  readonly subject?: Node;
  /** A likely repair, and the field's whole text with it. */
  readonly suggestion?: { readonly shown: string; readonly whole: string };
}

export const fault = (text: string): Note => ({ kind: 'fault', text });

const notesOf = (input: HTMLInputElement): HTMLElement => byId(input.getAttribute('aria-describedby') as string);

function noteElement(input: HTMLInputElement, { kind, text, subject = new Text(), suggestion }: Note): HTMLElement {
  const made = element('p', {}, subject, element('span', { className: kind }, text));
  if (!suggestion) return made;
  const accept = (): void => {
    input.value = suggestion.whole;
    input.dispatchEvent(new Event('input'));
    input.focus();
  };
  made.append('. Did you mean ', button(element('code', {}, suggestion.shown), accept), ' ?');
  return made;
}

const shownFor = new WeakMap<HTMLInputElement, string>();

/** Shows the notes in the element that describes the input. Tells whether none of them is a fault. */
export function showNotes(input: HTMLInputElement, notes: readonly Note[]): boolean {
  const isValid = !notes.some(({ kind }) => kind === 'fault');
  input.ariaInvalid = `${!isValid}`;
  // A screen reader would read the same notes out again.
  const key = JSON.stringify([input.value, notes]);
  if (shownFor.get(input) !== key) notesOf(input).replaceChildren(...notes.map((note) => noteElement(input, note)));
  shownFor.set(input, key);
  return isValid;
}

export const hasWarning = (input: HTMLInputElement): boolean => !!notesOf(input).querySelector('.warning');

/** The faults of the fields in a part of the page, each after its field's label. */
export function listFaults(part: HTMLElement): string[] {
  return [...part.querySelectorAll<HTMLInputElement>('[aria-invalid=true]')].flatMap((input) => {
    const place = [input.closest('[role=group]')?.ariaLabel, labelOf(input)].filter(Boolean).join(', ');
    return [...notesOf(input).querySelectorAll('.fault')].map(({ textContent }) => `${place}: ${textContent}`);
  });
}

/** The whole number in a field, if it lies within the field's own limits. */
export function readCountField(input: HTMLInputElement): number | undefined {
  const isValid = input.value !== '' && input.validity.valid;
  showNotes(input, isValid ? [] : [fault(`The count must be a whole number from ${input.min} to ${input.max}`)]);
  return isValid ? input.valueAsNumber : undefined;
}
