import type { AtRule, Container, Declaration, Helpers, Node, Plugin, Result, Root, Rule } from 'postcss';
import {
  addToSurvey,
  arbitraryValuesIn,
  atRuleName,
  createScopes,
  createSurvey,
  createTransform,
  type FallbackRules,
  isVariable,
  type Outcome,
  type PluginOptions,
  RAW_HASH,
  rawHashesInCss,
  type SheetLanguage,
  type Transform,
  valueOfDeclaration,
  valueOfHead,
  withoutInterpolation,
} from '../check/index.js';
import { createEditor, setValue } from './edits.js';
import { createReporter } from './report.js';

/** Whether the nearest declaration before this one sets the same property, as an author's own fallback does. */
function followsItself(declaration: Declaration, index: number): boolean {
  const siblings = declaration.parent?.nodes ?? [];
  let at = index - 1;
  while (siblings[at]?.type === 'comment') at--;
  const { prop, important } = (siblings[at] ?? {}) as Partial<Declaration>;
  return prop?.toLowerCase() === declaration.prop.toLowerCase() && !important === !declaration.important;
}

interface Block {
  /** The custom properties that a later declaration overrides. */
  readonly overridden: ReadonlySet<Node>;
  /** Whether it holds no rule and no variable of a preprocessor's. */
  readonly isFlat: boolean;
}

function describeBlock(block: Container): Block {
  const declarations = (block.nodes ?? []).filter((node) => node.type === 'decl');
  const keyOf = ({ prop, important }: Declaration): string => `${!!important}${prop}`;
  const last = new Set(new Map(declarations.map((declaration) => [keyOf(declaration), declaration])).values());
  return {
    overridden: new Set(
      declarations.filter((declaration) => declaration.prop.startsWith('--') && !last.has(declaration)),
    ),
    isFlat: block.every((node) => node.type === 'comment' || (node.type === 'decl' && node.prop[0] !== '$')),
  };
}

function languageOf(root: Root, { opts }: Result): SheetLanguage {
  // Vue and Svelte name a block `App.vue?lang.scss`, and postcss-html gives its language.
  const name = (root.source as { lang?: string } | undefined)?.lang ?? /\.(\w+)$/.exec(opts.from ?? '')?.[1] ?? '';
  return {
    isPreprocessed: opts.parser || opts.syntax ? !/^(?:p|post)?css$/.test(name) : /^(?:scss|sass|less)$/.test(name),
    isSass: name === 'scss' || name === 'sass',
  };
}

function createHooks(
  transform: Transform,
  { fallbacks, severity }: PluginOptions,
  result: Result,
): Omit<Plugin, 'postcssPlugin'> {
  const survey = createSurvey();
  const scopeOf = createScopes();
  const report = createReporter(result);

  function describe(declaration: Declaration, fallback?: FallbackRules): Parameters<Transform>[0] {
    return { ...valueOfDeclaration(declaration, survey, scopeOf(declaration.parent)), fallback };
  }

  function fallbackRules(declaration: Declaration, index: number): FallbackRules | undefined {
    const { prop, parent } = declaration;
    const { isGuarded, isData, isInKeyframes } = scopeOf(parent);
    const isCustom = prop.startsWith('--');
    if (isGuarded || isData || atRuleName(parent) === 'property' || (isVariable(prop) && !isCustom)) return undefined;
    const mayWorkOut = !isCustom && !isInKeyframes && !survey.mayBlend;
    return { isCustom, mayWorkOut, followsItself: followsItself(declaration, index) };
  }

  /** Writes out what is plain already, so that later plugins see CSS. The rest waits for what earlier ones will write. */
  function expandEarly(declaration: Declaration): void {
    if (!transform.mayExpand(declaration.value)) return;
    const outcome = transform(describe(declaration));
    if (outcome?.alternatives.length === 1 && !outcome.problems.length)
      setValue(declaration, outcome.alternatives[0].value);
  }

  function finish(root: Root, helpers: Helpers): void {
    const editor = createEditor(helpers);
    const blocks = new Map<Container, Block>();

    const blocked = new Map<string, Declaration[]>();

    function noteObstacle(declaration: Declaration, cause: string): void {
      if (!blocked.get(cause)?.push(declaration)) blocked.set(cause, [declaration]);
    }

    function checkHead(node: AtRule | Rule): void {
      const head = valueOfHead(node, survey);
      const outcome = head && transform(head);
      if (outcome) report(node, head.value, outcome.problems);
    }

    /** Checks the arbitrary values after Tailwind's `@apply`. */
    function checkClasses(node: AtRule): void {
      const { isPreprocessed, localNames } = survey;
      const problems = arbitraryValuesIn({ text: withoutInterpolation(node.params), start: 0 }).flatMap(
        ({ text, start, place }) =>
          (transform({ value: text, place, isPreprocessed, localNames })?.problems ?? []).map((problem) => ({
            ...problem,
            start: start + problem.start,
            end: start + problem.end,
          })),
      );
      report(node, node.params, problems);
    }

    function checkAddresses(declaration: Declaration, value: string): void {
      const problems = rawHashesInCss(value, declaration.prop).map(({ text, ...span }) => {
        const message = `${RAW_HASH}; write ${text}`;
        return { ...span, reason: RAW_HASH, message, isError: severity === 'error' };
      });
      report(declaration, value, problems);
    }

    function apply(declaration: Declaration, { alternatives, needsGuard, obstacle }: Outcome): void {
      const parent = declaration.parent as Container;
      if (obstacle) noteObstacle(declaration, obstacle);
      const isCustom = declaration.prop.startsWith('--');
      const preferred = alternatives.slice(-1);
      if (isVariable(declaration.prop) && !isCustom) return editor.repeat(declaration, preferred);
      if (alternatives.length < 2 || !(needsGuard || isCustom)) return editor.repeat(declaration, alternatives);
      const block = blocks.get(parent) ?? describeBlock(parent);
      blocks.set(parent, block);
      if (block.overridden.has(declaration)) return editor.repeat(declaration, preferred);
      // Cutting a rule of Sass's in two would end the scope of its variables.
      if (scopeOf(parent).isStyle && (block.isFlat || !survey.isPreprocessed))
        return editor.guard(declaration, alternatives);
      noteObstacle(declaration, '@supports cannot stand here');
      editor.repeat(declaration, preferred);
    }

    root.walk((node, index) => {
      if (node.type === 'atrule' && node.name === 'apply') checkClasses(node);
      else if (node.type === 'atrule' || node.type === 'rule') checkHead(node);
      else if (node.type === 'decl') {
        const described = describe(node, fallbacks ? fallbackRules(node, index) : undefined);
        checkAddresses(node, described.value);
        const outcome = transform(described);
        if (!outcome) return;
        report(node, described.value, outcome.problems);
        apply(node, outcome);
      }
    });
    editor.finish(root);
    // A library has hundreds for one cause, which would bury the typos.
    for (const [cause, [first, ...more]] of blocked)
      first.warn(
        result,
        `this declaration gets no fallback, since ${cause}${more.length ? ` (and ${more.length} more like it)` : ''}`,
      );
  }

  return {
    Once(root) {
      addToSurvey(survey, root, languageOf(root, result));
      root.walkDecls(expandEarly);
    },
    Declaration: expandEarly,
    OnceExit(root, helpers) {
      addToSurvey(survey, root, languageOf(root, result));
      finish(root, helpers);
    },
  };
}

export function createPlugin(options: PluginOptions = {}): Plugin {
  const transform = createTransform(options);
  return { postcssPlugin: 'truehue', prepare: (result) => createHooks(transform, options, result) };
}
