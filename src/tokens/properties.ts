// Custom properties as an element computes them: CSS Variables 1 §2, and Properties and Values API 1 §2.4.
import { createResolver } from '../core/page-reader/resolve.js';
import { pageFailure } from '../core/page-reader/scan.js';
import { createSubstitution, type Filled, type VariableReader } from '../core/page-reader/substitute.js';
import type { Registration } from './cascade/index.js';
import { type Page, type Reading, readValue } from './values.js';

const alternativesOf = ({ syntax = '*' }: Registration): string[] => syntax.split('|').map((each) => each.trim());

function fits(text: string, registration: Registration): boolean {
  const failure = pageFailure(text, 'css');
  return !failure || failure.code === 'NEEDS_CONTEXT' || alternativesOf(registration).includes(text.trim());
}

/** Whether a browser keeps the rule, and it allows a color and at most some keywords. */
function holdsToColor(registration: Registration): boolean {
  const types = alternativesOf(registration).filter((each) => !/^[\w-]+$/.test(each));
  return types.join() === '<color>' && registration.inherits !== undefined && fits(registration.value, registration);
}

/** A registered property whose value is invalid is unset: it has its parent's value if it inherits, or else its initial one. */
function substitutionFor(read: VariableReader, registered: Page['registered'], parent?: Page): Page['substitute'] {
  return createSubstitution(read, (value, name): Filled => {
    const registration = registered?.get(name);
    if (!registration) return value;
    // A limit of this reader's says nothing of the value.
    const isKept = typeof value === 'string' ? fits(value, registration) : value.code === 'TOO_LONG';
    if (isKept) return value;
    return parent && registration.inherits ? parent.substitute(`var(${name})`) : registration.value;
  });
}

export function rootPage(
  read: VariableReader,
  registrations: ReadonlyMap<string, Registration>,
  scheme: 'light' | 'dark',
): Page {
  const registered = new Map([...registrations].filter(([, registration]) => holdsToColor(registration)));
  return { substitute: substitutionFor(read, registered), resolve: createResolver({ scheme }), registered };
}

/** A child with properties of its own. It inherits the others with their `var()` already filled. */
export function pageInside(parent: Page, own: ReadonlyMap<string, string>): Page {
  function inherited(name: string): string | undefined {
    const value = parent.substitute(`var(${name})`);
    return typeof value === 'string' ? value : undefined;
  }
  const read: VariableReader = (name) => own.get(name) ?? inherited(name);
  return { ...parent, substitute: substitutionFor(read, parent.registered, parent) };
}

/** A property in a cycle has no color, whatever fallback its value has. */
export function readProperty(name: string, value: string, page: Page): Reading {
  const reading = readValue(value, name, false, page);
  // A mistyped color is still a fault where another takes its place.
  if (page.registered?.has(name)) return { ...reading, color: readValue(`var(${name})`, name, false, page).color };
  if (!reading.color) return reading;
  const computed = page.substitute(`var(${name})`);
  return typeof computed !== 'string' && computed.cause === 'cycle'
    ? readValue(`var(${name})`, name, true, page)
    : reading;
}
