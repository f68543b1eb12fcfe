import type { ChildNode, Position, Result, WarningOptions } from 'postcss';
import type { Problem, Span } from '../check/index.js';

/** Gives the place in the file of each stretch of a node's value. PostCSS would count lines anew for each. */
function createLocator(node: ChildNode, value: string): (span: Span) => WarningOptions {
  const { input, start, end } = node.source ?? {};
  const from = (start?.offset ?? 0) + (node.type === 'decl' ? node.prop.length : 0);
  const index = start && end ? (input?.css.slice(from, end.offset + 1).indexOf(value) ?? -1) : -1;
  // Another plugin has changed the value, or the node lies in a larger document.
  if (!input || index < 0 || (input.document ?? input.css) !== input.css)
    return (span) => ({ word: value.slice(span.start, span.end) });
  const positionOf = (inValue: number): Position => {
    const offset = from + index + inValue;
    const { line, col: column } = input.fromOffset(offset) as { line: number; col: number };
    return { line, column, offset };
  };
  return (span) => ({ start: positionOf(span.start), end: positionOf(span.end) });
}

/** Gives the function that reports a node's problems. A copy that another plugin made is not reported again. */
export function createReporter(result: Result): (node: ChildNode, value: string, problems: readonly Problem[]) => void {
  const reported = new Map<unknown, Set<string>>();
  return (node, value, problems) => {
    if (!problems.length) return;
    const locate = createLocator(node, value);
    const earlier = reported.get(node.source ?? node) ?? new Set();
    reported.set(node.source ?? node, new Set([...earlier, ...problems.map(({ message }) => message)]));
    for (const problem of problems) {
      const { message, isError, needsCustomProperty } = problem;
      if (earlier.has(message)) continue;
      if (isError) throw node.error(message, { ...locate(problem), plugin: 'truehue' });
      node.warn(result, message, locate(problem));
      // The message that postcss-color-function's users may be listening for.
      if (needsCustomProperty)
        result.messages.push({
          plugin: 'truehue',
          type: 'skipped-color-function-with-custom-property',
          word: value,
          message,
        });
    }
  };
}
