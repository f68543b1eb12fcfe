// The attributes of Angular, Alpine and Vue in plain HTML.
import type { BindingTarget } from '../../../../../src/check/index.js';

const ANGULAR_ATTRIBUTES = new Map(Object.entries({ ngStyle: 'style', ngClass: 'class' }));

const kebabCase = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Whether an attribute's value is code, and no text. */
export const isDirective = (name: string): boolean => /^(?:[[(*:@]|(?:[vx]|bind)-|ng-(?:style|class)$)/.test(name);

export const isHandler = (name: string): boolean => /^(?:on[a-z]{3,}$|[(@]|[vx]-on:)/.test(name);

/** What a directive sets, if it sets an attribute or a property to its value. */
export function targetOfDirective(element: string, name: string): BindingTarget | undefined {
  const attribute = /^(?:(?:[vx]-bind)?:|ng-)([\w-]+)/.exec(name)?.[1];
  if (attribute) return { element, attribute };
  const bound = /^\[([\w.-]+)\]$/.exec(name)?.[1] ?? /^bind-(.+)/.exec(name)?.[1];
  if (!bound) return undefined;
  const [group, member, unit] = bound.split('.');
  if (!member) return { element, attribute: ANGULAR_ATTRIBUTES.get(group) ?? group };
  if (group === 'attr') return { element, attribute: member };
  return group === 'style' && (!unit || member.startsWith('--')) ? { property: kebabCase(member) } : undefined;
}
