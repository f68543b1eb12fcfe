import {
  createEgalReader,
  expand,
  type FoundValue,
  type FunctionNode,
  hasAdjuster,
  holdsSvgAddress,
  inspectSvgAddress,
  inspectValue,
  isOwnFunction,
  maskBindings,
  mayHoldOwnFunction,
  nameOf,
  parseValue,
  type Report,
  sourceOf,
  type Span,
  spanOf,
  walkPlaces,
  withoutInterpolation,
} from '../../../../../src/check/index.js';
import type { ScopedValue, SourceFile } from '../language.js';
import { FUNCTION_MAKERS, writersOf } from './plugins.js';

/** Whether it is an old `color()`, a `color-mod()` or an `egal()`, and no function of the project's by such a name. */
function needsPlugin(node: FunctionNode, value: FoundValue): boolean {
  const hasCommas = node.nodes.some((child) => child.type === 'div' && child.value === ',');
  return isOwnFunction(node, value) && !(value.isPreprocessed && hasCommas && nameOf(node) !== 'egal');
}

/** Reports the faults in a function that no browser reads, or else that nothing writes it out. */
function inspectUnread(file: SourceFile, value: FoundValue, source: string, node: FunctionNode): void {
  const { settings } = file;
  const makers = hasAdjuster(node) ? [] : FUNCTION_MAKERS;
  const { start, end } = spanOf(node);
  const span = { start: value.start + start, end: value.start + end };
  const text = sourceOf(source, node);
  const nodes = parseValue(text);
  if (!Array.isArray(nodes)) return;
  // A function with one of the user's names in it is left as it is.
  const ownNames = text.match(/[\w-]+/g)?.filter((word) => settings.names.has(word) || value.localNames?.has(word));
  const vocabulary = { spellings: new Map(), readEgal: createEgalReader({}) };
  const { values, findings } = expand(text, nodes, 'only', vocabulary, { localNames: new Set(ownNames) });
  const fault = findings.find(({ needsCustomProperty }) => !needsCustomProperty);
  if (fault) {
    const reason = fault.suggestion ? `${fault.reason}. Did you mean ${fault.suggestion}?` : fault.reason;
    // Another plugin's egal() takes other arguments.
    const writers = { packages: nameOf(node) === 'egal' ? [...makers, ...writersOf(node)] : makers };
    file.report({ ...span, rule: 'valid-color', kind: 'invalidFunction', reason, writers });
  } else {
    const css = values[0] === text ? undefined : values[0];
    const what = nameOf(node) === 'color' ? 'this old form of color()' : `${nameOf(node)}()`;
    file.report({
      ...span,
      rule: 'valid-color',
      kind: 'needsPlugin',
      reason: `no browser reads ${what}, and no plugin of the project writes it out`,
      advice: `write ${css ?? 'color-mix() or a relative color'}, or add truehue/postcss`,
      repair: css === undefined ? undefined : { ...span, text: css },
      writers: { packages: [...makers, ...writersOf(node)], includesOurs: true },
    });
  }
}

/** The plugins that write out a function in or around a span of a value. */
function writersAt({ start, end }: Span, value: FoundValue): string[] {
  const nodes = parseValue(withoutInterpolation(value.text));
  const writers: string[] = [];
  walkPlaces(Array.isArray(nodes) ? nodes : [], value.place, (node) => {
    const touches = value.start + node.sourceIndex < end && start < value.start + node.sourceEndIndex;
    if (touches && node.type === 'function' && nameOf(node) !== 'color') writers.push(...writersOf(node));
    return !touches;
  });
  return writers;
}

/** Checks a value in a stylesheet, where a build may write out what a browser would not read. */
export function inspectSheetValue(file: SourceFile, value: ScopedValue): void {
  const report = (found: Report): void =>
    file.report({ ...found, writers: { packages: writersAt(found.subject ?? found, value) } });
  inspectValue({ ...file, report }, value, { isOwn: (node) => isOwnFunction(node, value) });
  if (holdsSvgAddress(value.text)) inspectSvgAddress(file, value);
  if (!file.rules.has('valid-color') || !mayHoldOwnFunction(value.text)) return;
  const { source } = maskBindings(withoutInterpolation(value.text));
  const nodes = parseValue(source);
  if (!Array.isArray(nodes)) return;
  walkPlaces(nodes, value.place, (node) => {
    if (node.type !== 'function' || !needsPlugin(node, value)) return false;
    inspectUnread(file, value, source, node);
    return true;
  });
}
