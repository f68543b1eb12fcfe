// The only way into the checker, for ESLint, PostCSS, Lightning CSS and the command. It is no entry of the package.
export { betterText } from './inspect/better-text.js';
export { inspectClasses } from './inspect/classes.js';
export { inspectDeclarations } from './inspect/declarations.js';
export { inspectElement, type MarkupElement } from './inspect/element.js';
export { inspectSvgAddress } from './inspect/embedded.js';
export { type Fix, fixOf } from './inspect/fixes.js';
export { isSureColor } from './inspect/guess.js';
export {
  type FoundValue,
  type Inspection,
  messageOf,
  type Repair,
  type Report,
  type RuleName,
  type RuleSettings,
} from './inspect/inspection.js';
export { isAmongVersions } from './inspect/native-forms.js';
export { type NamesOption, readNames } from './inspect/own-names.js';
export { inspectAt } from './inspect/site.js';
export { describeShortfall, inspectStyle, isExempt, type StyleEntry } from './inspect/style.js';
export { describeDigitsAfter } from './inspect/usable.js';
export { inspectValue } from './inspect/value.js';
export { holeOf, partOf, spanOfWritten, type Written } from './inspect/written.js';
export { bare, type Bindings, bindingsIn, MAX_STEPS, originOf } from './script/bindings.js';
export { holdingOf, nameGivenBy, styleKindOf } from './script/holder.js';
export { inspectorsFor } from './script/inspectors.js';
export { branchesOf } from './script/known-text.js';
export { firstName, lastName } from './script/names.js';
export type { BindingTarget, MarkupBinding, NodeOf, NodeType } from './script/nodes.js';
export { type ComponentPart, createScript, type Script } from './script/script.js';
export { writtenText } from './script/text.js';
export { givesColor, MAKES, type TruehueCall, truehueCallAt } from './script/truehue-calls.js';
export { hasAdjuster } from './stylesheet/adjusters.js';
export { arbitraryValuesIn } from './stylesheet/arbitrary.js';
export { maskBindings } from './stylesheet/bindings.js';
export { checkValue, isBuiltInColor, parseValue } from './stylesheet/check.js';
export { INTERPOLATION, isCssFunction, withoutInterpolation } from './stylesheet/dialect.js';
export { createEgalReader } from './stylesheet/egal.js';
export { expand, isOwnFunction, mayHoldOwnFunction } from './stylesheet/expand.js';
export { findGrammarMisfit, fitsSyntax, takesColor } from './stylesheet/grammar/index.js';
export {
  type FunctionNode,
  holdsFunction,
  nameOf,
  type Node,
  type Replacement,
  replaceSpans,
  significant,
  sourceOf,
  type Span,
  spanOf,
  withoutComments,
} from './stylesheet/nodes.js';
export type { PluginOptions } from './stylesheet/options.js';
export {
  isColorFunction,
  isGradient,
  isPairOfImages,
  isVariable,
  isVariablePlace,
  keywords,
  nestedColors,
  type Place,
  placeOfProperty,
  placeOfVariable,
  walkPlaces,
} from './stylesheet/places.js';
export {
  addToSurvey,
  atRuleName,
  createScopes,
  createSurvey,
  type SheetLanguage,
  type Survey,
} from './stylesheet/survey.js';
export { holdsSvgAddress, RAW_HASH, rawHashesInCss } from './stylesheet/svg-address.js';
export {
  type Alternative,
  createTransform,
  type FallbackRules,
  type Outcome,
  type Problem,
  type Transform,
} from './stylesheet/transform.js';
export { rawValue, valueOfDeclaration, valueOfHead } from './stylesheet/tree-values.js';
export { colorsIn } from './stylesheet/written-colors.js';
export * from './library.js';
