import type { CustomAtRules, CustomProperty, Declaration, ReturnedDeclaration, Visitor } from 'lightningcss';
import { type Outcome, placeOfProperty, type PluginOptions, type Problem, type Transform } from '../check/index.js';
import { readSheet, unread } from './sheet.js';

/** A fault in a stylesheet. Lightning CSS tells a visitor where each rule starts, so that is the place given. */
interface Report {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly property: string;
  readonly reason: string;
  readonly suggestion: string | undefined;
  /** All of the above, ready to show. */
  readonly message: string;
}

export interface LightningOptions extends PluginOptions {
  /** Receives each warning, since a visitor cannot add to Lightning CSS's own. By default they go to `console.warn`. */
  readonly onWarning?: (report: Report) => void;
}

const printWarning = ({ message }: Report): void =>
  (globalThis as unknown as { console: { warn(text: string): void } }).console.warn(message);

// Of the properties that Lightning CSS knows, those that can hold a color.
const COLOR_PROPERTIES = `
  color accent-color caret caret-color fill stroke outline outline-color box-shadow text-shadow filter backdrop-filter
  background background-color background-image list-style list-style-image border-image border-image-source
  mask mask-image mask-border mask-border-source mask-box-image mask-box-image-source
  text-decoration text-decoration-color text-emphasis text-emphasis-color`;
const BORDER_SIDES = [
  '',
  '-top',
  '-right',
  '-bottom',
  '-left',
  '-block',
  '-block-start',
  '-block-end',
  '-inline',
  '-inline-start',
  '-inline-end',
];

// From about 300 rules deep, Lightning CSS has no stack left to call a hook with.
const MAX_HOOK_DEPTH = 250;

export function createVisitor(
  transform: Transform,
  { fallbacks, onWarning = printWarning }: LightningOptions,
): Visitor<CustomAtRules> {
  let facts = readSheet();

  function report(property: string, value: string, problems: readonly Problem[]): void {
    const { file, line, column } = facts.locate(property, value);
    for (const { reason, suggestion, isError, ...problem } of problems) {
      const message = `${file}:${line}:${column}: ${property.replace(/\p{C}/gu, '\ufffd')}: ${problem.message}`;
      const details = { file, line, column, property, reason, suggestion, message };
      if (isError) throw Object.assign(new Error(message), details);
      onWarning(details);
    }
  }

  function outcomeOf(property: string, value: string): Outcome | undefined {
    return transform({
      value,
      place: facts.registered.has(property) ? 'only' : placeOfProperty(property),
      property,
      // A visitor cannot add `@supports`. Given `targets`, Lightning CSS does so itself.
      fallback:
        fallbacks && !property.startsWith('--') && !/\b(?:var|env|v-bind)\(/.test(value)
          ? { isCustom: false, mayWorkOut: false }
          : undefined,
    });
  }

  function visit(declaration: Declaration): ReturnedDeclaration[] | undefined {
    const [property, value] = unread(declaration) ?? [];
    if (property === undefined || value === undefined) return undefined;
    const outcome = outcomeOf(property, value);
    if (!outcome) return undefined;
    const { alternatives, problems } = outcome;
    if (problems.length) report(property, value, problems);
    if (alternatives.length === 1 && alternatives[0].value === value) return undefined;
    return alternatives.map(({ value: raw }) => ({ property, raw }) as ReturnedDeclaration);
  }

  const properties = [
    ...COLOR_PROPERTIES.trim().split(/\s+/),
    ...BORDER_SIDES.flatMap((side) => [`border${side}`, `border${side}-color`]),
  ];
  const everyHook: Record<string, unknown> = {
    ...Object.fromEntries(properties.map((property) => [property, visit])),
    custom: (value: CustomProperty) => visit({ property: 'custom', value }),
  };
  // Lightning CSS looks a hook up for each declaration, and sends it only if there is one. Sending is most of the cost.
  const hooks = { ...everyHook };
  return {
    StyleSheet(sheet) {
      facts = readSheet(sheet);
      for (const name of Object.keys(hooks)) hooks[name] = undefined;
      if (facts.depth > MAX_HOOK_DEPTH) return facts.replaceEach(visit) ? sheet : undefined;
      facts.forEach((declaration) => {
        const name = declaration.property === 'unparsed' ? declaration.value.propertyId.property : declaration.property;
        const [property, value] = (!hooks[name] && unread(declaration)) || [];
        if (property && value && outcomeOf(property, value)) hooks[name] = everyHook[name];
      });
      return undefined;
    },
    // On the way out, other visitors have had their turn, and none is handed the raw text that this one returns.
    DeclarationExit: hooks,
  };
}
