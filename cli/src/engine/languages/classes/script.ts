// Tells the strings of a script that are lists of classes from those that only look like it.
import type { TSESTree } from '@typescript-eslint/types';
import { firstName, lastName, writtenText } from '../../../../../src/check/index.js';
import { Notes } from '../../facts/notes.js';
import { HAS_ROOT } from '../../facts/utility.js';
import { noteClassAttributes } from './markup.js';
import { isPunctuated, looksLikeClasses, noteClassWords } from './words.js';

type Node = TSESTree.Node;

const JOINS_CLASSES = /^(?:cn|cx|clsx|cva|tv|tw|twMerge|twJoin|class[Nn]ames)$/;
const NAMES_CLASSES = /class(?:es|_?names?|list)?$|^cls$/i;
/** The options of `cva` and `tv` whose values name variants. */
const NAMES_VARIANTS = /^(?:defaultVariants|compoundVariants)$/;
const PASSES_ON =
  /^(?:ArrayExpression|ObjectExpression|LogicalExpression|TemplateLiteral|JSXExpressionContainer|SpreadElement|TS(?:As|Satisfies)Expression)$/;
const HOLDS_CHOICES = /^(?:(?:Array|Conditional|Logical)Expression|(?:Return|If|Block)Statement|SwitchCase)$/;
const BEFORE_MARKUP = /(?:\.(?:inner|outer)HTML\s*\+?=|\bhtml|\btemplate:)\s*$/;

const isText = ({ type }: Node): boolean => type === 'Literal' || type === 'TemplateLiteral';

/** Whether the code around a string calls it classes. It gives nothing where it does not say. */
function isCalledClasses(node: Node): boolean | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (parent.type === 'JSXAttribute') return NAMES_CLASSES.test(lastName(parent.name)) || undefined;
  if (parent.type === 'BinaryExpression') return parent.operator === '+' && isCalledClasses(parent);
  if (parent.type === 'ConditionalExpression') return parent.test !== node && isCalledClasses(parent);
  if (parent.type === 'TaggedTemplateExpression') return firstName(parent.tag) === 'tw';
  if (parent.type === 'VariableDeclarator') return NAMES_CLASSES.test(lastName(parent.id)) || undefined;
  if (parent.type === 'AssignmentExpression') return NAMES_CLASSES.test(lastName(parent.left)) || undefined;
  if (parent.type === 'CallExpression') {
    const isOfList = parent.callee.type === 'MemberExpression' && lastName(parent.callee.object) === 'classList';
    return JOINS_CLASSES.test(lastName(parent.callee)) || isOfList || undefined;
  }
  if (parent.type === 'Property') {
    const key = lastName(parent.key);
    // The keys of `clsx({ … })` are classes, and those of a lookup are not.
    if (parent.key === node)
      return !isText(parent.value) && parent.value.type !== 'ObjectExpression' && !!isCalledClasses(parent.parent);
    return NAMES_CLASSES.test(key) || (!NAMES_VARIANTS.test(key) && isCalledClasses(parent.parent));
  }
  if (parent.type === 'SwitchCase' || parent.type === 'TSLiteralType' || 'source' in parent) return false;
  return PASSES_ON.test(parent.type) ? isCalledClasses(parent) : undefined;
}

/** Whether most values of an object have the looks of color classes. */
function isLookup({ properties }: TSESTree.ObjectExpression | TSESTree.ObjectPattern): boolean {
  const alike = properties.filter(
    (each) => 'value' in each && each.value?.type === 'Literal' && HAS_ROOT.test(each.value.raw),
  );
  return alike.length > 1 && alike.length * 2 > properties.length;
}

/** Names the lookup, the choice or the function in which a string has others of its kind. */
function groupOf(node: Node): string {
  const { parent } = node;
  if (parent?.type !== 'Property')
    return parent && HOLDS_CHOICES.test(parent.type) ? groupOf(parent) : `${node.range[0]}`;
  const object = parent.parent;
  if (isLookup(object)) return groupOf(object);
  // Among records, a string's kind is that of its key.
  const records = object.parent.type === 'Property' ? object.parent.parent : object.parent;
  return `${records.range[0]} ${lastName(parent.key)}`;
}

export function noteClassString(notes: Notes, node: TSESTree.StringLiteral | TSESTree.TemplateLiteral): void {
  const { text: source } = notes.source;
  if (!HAS_ROOT.test(source.slice(...node.range))) return;
  const { text, start } = writtenText(node, source);
  if (BEFORE_MARKUP.test(source.slice(Math.max(node.range[0] - 20, 0), node.range[0])))
    return noteClassAttributes(notes, { text, start });
  const isCalled = isCalledClasses(node);
  if (!(isCalled ?? !isPunctuated(text))) return;
  // The text goes on in the next operand.
  const { parent } = node;
  const isJoined =
    parent.type === 'BinaryExpression' && (parent.left === node || parent.parent.type === 'BinaryExpression');
  noteClassWords(
    notes,
    { text: isJoined ? `${text}$` : text, start },
    isCalled || looksLikeClasses(text) ? undefined : groupOf(node),
  );
}
