import type { TSESTree } from '@typescript-eslint/types';
import { derive } from '../inspect/derived.js';
import type { Inspection, RuleName } from '../inspect/inspection.js';
import type { Written } from '../inspect/written.js';
import { createTypeReader, type TypeReader } from './annotations.js';
import type { Node, NodeOf, NodeType } from './nodes.js';

/** The `template`, or one of the `styles`, of an Angular component. */
export interface ComponentPart extends Written {
  readonly kind: 'template' | 'styles';
}

/** One script, with what is known of it as a whole. */
export interface Script {
  readonly inspection: Inspection;
  readonly program: TSESTree.Program;
  /** All nodes of the program, each before its children, where the host has listed them already. */
  readonly nodes?: readonly TSESTree.Node[];
  readonly hasType: TypeReader;
  /** Tests hand bad colors to their code on purpose. */
  readonly isTest: boolean;
  /** Set by a host that can show what is only likely as a warning. */
  readonly guessesWidely?: boolean;
  /** Given by a host that has parsers for them. Otherwise they are read as plain markup and declarations. */
  readonly takeComponentPart?: ((part: ComponentPart) => void) | undefined;
}

/** Looks at the nodes of some types, for some rules. */
export interface Inspector {
  readonly rules: readonly RuleName[];
  readonly types: readonly NodeType[];
  inspect(node: Node, script: Script): void;
}

export function defineInspector<Type extends NodeType>(
  rules: readonly RuleName[],
  types: readonly Type[],
  inspect: (node: NodeOf<Type>, script: Script) => void,
): Inspector {
  return { rules, types, inspect };
}

const isTestFile = ({ path, source }: Inspection): boolean =>
  /[._-](?:test|spec|cy)\.\w+$|(?:^|\/)__(?:tests|mocks)__\//i.test(path) ||
  (/(?:^|\/)(?:tests?|specs?|e2e)[/.]/i.test(path) && /(?<![\w.])(?:describe|it|test|expect|assert)[(.]/.test(source));

const usesReactNative = ({ body, range }: TSESTree.Program, source: string): boolean =>
  body.some((node) => 'source' in node && /^(?:react-native|expo)\b/.test(node.source?.value ?? '')) ||
  source.slice(...range).includes('StyleSheet.create');

export function createScript(inspection: Inspection, program: TSESTree.Program): Script {
  return {
    inspection: usesReactNative(program, inspection.source) ? derive(inspection, { isReactNative: true }) : inspection,
    program,
    hasType: createTypeReader(program),
    isTest: isTestFile(inspection),
  };
}
