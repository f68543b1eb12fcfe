// Custom properties as an element computes them: CSS Variables 1 §2.
import { createSubstitution } from '../core/page-reader/substitute.js';
import { type Page, type Reading, readValue } from './values.js';

/** A child with properties of its own. It inherits the others with their `var()` already filled. */
export function pageInside(parent: Page, own: ReadonlyMap<string, string>): Page {
  function inherited(name: string): string | undefined {
    const value = parent.substitute(`var(${name})`);
    return typeof value === 'string' ? value : undefined;
  }
  return { ...parent, substitute: createSubstitution((name) => own.get(name) ?? inherited(name)) };
}

/** A property in a cycle has no color, whatever fallback its value has. */
export function readProperty(name: string, value: string, page: Page): Reading {
  const reading = readValue(value, name, false, page);
  if (!reading.color) return reading;
  const computed = page.substitute(`var(${name})`);
  return typeof computed !== 'string' && computed.cause === 'cycle'
    ? readValue(`var(${name})`, name, true, page)
    : reading;
}
