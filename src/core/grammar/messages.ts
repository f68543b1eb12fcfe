// Every sentence that either reader can say. Each `{}` takes the next value.

export const EMPTY = 'the color is empty';
export const TOO_LONG = 'the color is longer than {} characters';
export const TOO_DEEP = 'brackets are nested more than {} deep';
export const NOT_PLAIN = 'a strict color has no comments or escapes';
export const TRAILING = "'{}' follows the end of the color";
export const UNCLOSED = 'a closing bracket is missing';
export const EXPECTED = "expected {}, got '{}'";
export const NEEDS_CONTEXT = "'{}' needs a page to resolve";

export const HEX_DIGIT = "'{}' is not a hex digit";
export const HEX_LENGTH = 'a hex color has {} digits, got {}';
export const HEX_HASH = "a hex color starts with '#'";
export const UNKNOWN_NAME = "'{}' is not a color name";
export const UNKNOWN_FUNCTION = "'{})' is not a CSS color function";
export const DETACHED_BRACKET = "'{}' must be followed directly by '('";

export const MISSING_CHANNEL = '{} is missing';
export const CHANNEL_KIND = "{} must be a number or {}, got '{}'";
export const RANGE = '{} must be {} to {} or {}% to {}%, got {}';
export const MINIMUM = '{} must be {} or more, got {}';
export const NO_COMMAS = 'this color takes spaces, not commas';
export const MIXED_SEPARATORS = 'use commas throughout, or spaces and a slash before alpha';
export const COMMAS_NONE = "'none' needs spaces, not commas";
export const COMMAS = {
  alike: 'with commas, channels must be all numbers or all percentages',
  percent: 'with commas, the channels after hue need %',
} as const;

export const MATH_MIXED = 'a calculation mixes different units';
export const MATH_SPACES = "'+' and '-' need a space on each side";
export const MATH_UNIT = '{}() cannot take this unit';
export const MATH_RESULT = 'a calculation gives the wrong unit for {}';
export const SHARE_RANGE = "a share must be {}% to {}%, got '{}'";
export const LOW_CONTRAST = 'the contrast ratio is below {}';
export const MISPLACED = "'{}' can't stand here";
export const UNCHECKABLE = "'{})' can't be checked";

// Things that the sentences name.
export const A_VALUE = 'a number';
export const A_SHARE = 'a share';
export const A_COLOR = 'a color';
export const A_SPACE = 'a color space';
export const A_NAME = { var: 'a name that starts with --', env: 'a name' } as const;
export const A_UNIT = { '%': 'a percentage', deg: 'an angle' } as const;

// Only at run time.
export const AMBIGUOUS_HEX = "'{}' is ambiguous: a word, a number or a hex color without '#'";
export const AMBIGUOUS_ALPHA = 'alpha could be first or last';
export const AMBIGUOUS_SCALE = 'without %, values up to 1 could be fractions or percentages';
export const AMBIGUOUS_COMMA = 'a comma could be a decimal comma or a separator';
export const NO_FUNCTION = 'the numbers have no function name';
export const MUST_BE = '{} must be {}, got {}';
export const A_FINITE_NUMBER = 'a finite number';
export const A_WHOLE_NUMBER = 'a whole number';
export const A_NUMBER_IN = 'a number from {} to {}';
export const UNDEFINED_VARIABLE = 'the variable {} is not defined';
export const VARIABLE_CYCLE = 'the variable {} depends on itself: {}';
export const UNBALANCED_VARIABLE = 'the brackets in the variable {} do not match';
export const LONG_VARIABLE = 'the variable {} expands to more than {} characters';
export const DEEP_VARIABLE = 'variables refer to each other more than {} deep';
export const NEEDS_OPTION = "'{}' needs the option {}";
export const NOT_A_COLOR = 'expected a string, a Color, [r, g, b], { r, g, b }, { h, s, l } or { l, c, h }';
export const WRONG_FORMAT = 'expected {}, got {}';

// Only at compile time.
export const UNCHECKED_STRING =
  "a string that is not a literal can't be checked: use tryColor, parseColor, or a guard; if a literal was widened, use as const or cssColor";
export const UNCHECKED_CSS =
  "a string that is not a literal can't be checked: use isCssColor; if a literal was widened, use as const";
export const UNCHECKED_HEX = 'only a hex literal can be checked: for other text, use parseHex or isHex';
export const A_LITERAL =
  "a Color or a color literal, since a string that is not a literal can't be checked: use tryColor, parseColor, or a guard";
export const A_CSS_LITERAL = "a color literal, since a string that is not a literal can't be checked: use isCssColor";
export const PARTLY_CHECKED = 'a CssColor is only partly checked: use parseColor, or resolveColor if it may hold var()';
export const MAY_NEED_PAGE = 'this color may need a page: use resolveColor';
export const MAY_BE_ABSENT = 'the color may be {}: give it a default with ??, or test it first';
export const IS_NUMBER = 'a number is not a color: for 0xRRGGBB, use fromInt';
export const IS_PARSED = 'a Color is not CSS text: call its toCss()';
export const NOT_CSS_TEXT = 'expected a color as CSS text, such as #3b82f6';

// The likely fixes that the compiler adds.
export const DID_YOU_MEAN = 'did you mean {}?';
export const ADD_HASH = "add '#': #{}";
export const WRAP_IN = 'wrap it in {}(): {}';
export const USE_RESOLVE = 'use resolveColor, or cssColor to keep it as text';
