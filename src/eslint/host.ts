// Runs the inspectors of scripts as an ESLint rule.
import type { TSESTree } from '@typescript-eslint/types';
import type { Rule } from 'eslint';
import {
  createScript,
  fixOf,
  type Inspection,
  inspectorsFor,
  isAmongVersions,
  messageOf,
  type NamesOption,
  type NodeOf,
  type NodeType,
  readNames,
  type Report,
  type RuleName,
  type RuleSettings,
} from '../check/index.js';

type Options = Partial<Omit<RuleSettings, 'names' | 'localNames'>> & { readonly names?: NamesOption };

/** What vue-eslint-parser adds, since ESLint itself does not walk a template. */
interface VueServices {
  defineTemplateBodyVisitor?(template: object, script: object): Rule.RuleListener;
}

interface RuleDescription extends Omit<Rule.RuleMetaData, 'messages' | 'hasSuggestions'> {
  /** The kinds of report, which are the message ids. */
  readonly kinds: readonly string[];
}

/** A repair is offered, and never made unasked. */
function send(context: Rule.RuleContext, report: Report): void {
  const { sourceCode } = context;
  const { start, end, kind, repair } = report;
  const fix = fixOf(report, sourceCode.text);
  context.report({
    loc: { start: sourceCode.getLocFromIndex(start), end: sourceCode.getLocFromIndex(end) },
    messageId: kind,
    data: { message: messageOf(report) },
    suggest: fix && [
      {
        messageId: 'repair',
        data: { color: repair?.text ?? '' },
        fix: (fixer) => fix.edits.map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text)),
      },
    ],
  });
}

function inspectionOf(context: Rule.RuleContext, rule: RuleName): Inspection {
  const { names, attributes = [], functions = [], ...others } = (context.options[0] ?? {}) as Options;
  const { filename, cwd } = context;
  return {
    path: (filename.startsWith(cwd) ? filename.slice(cwd.length) : filename).replaceAll('\\', '/').replace(/^\//, ''),
    source: context.sourceCode.text,
    settings: { ...others, ...readNames(names), attributes, functions },
    rules: new Set([rule]),
    report(report) {
      const isReadByNewest = report.readByNative && isAmongVersions(report.readByNative);
      if (report.rule === rule && !isReadByNewest) send(context, report);
    },
  };
}

export function createRule(rule: RuleName, { kinds, ...meta }: RuleDescription): Rule.RuleModule {
  const messages = Object.fromEntries(kinds.map((kind) => [kind, '{{message}}']));
  return {
    meta: { ...meta, hasSuggestions: true, messages: { ...messages, repair: 'Replace it with {{color}}' } },
    create(context) {
      const inspection = inspectionOf(context, rule);
      // ESLint types its tree as plain ESTree, whichever parser made it.
      const script = createScript(inspection, context.sourceCode.ast as TSESTree.Program);
      const listeners: Record<string, (node: NodeOf<NodeType>) => void> = {};
      for (const [type, inspectors] of inspectorsFor(inspection.rules))
        listeners[type] = (node) => inspectors.forEach((inspector) => inspector.inspect(node, script));
      const services = (context.sourceCode.parserServices ?? {}) as VueServices;
      return (
        services.defineTemplateBodyVisitor?.({ ...listeners }, { ...listeners }) ?? (listeners as Rule.RuleListener)
      );
    },
  };
}
