/** Every sentence that either reader can say. Each `{}` takes the next value. In an enum, the build inlines them. */
export enum Message {
  EMPTY = 'the color is empty',
  TOO_LONG = 'the color is longer than {} characters',
  TOO_DEEP = 'brackets are nested more than {} deep',
  NOT_PLAIN = 'a strict color has no comments or escapes',
  TRAILING = "'{}' follows the end of the color",
  UNCLOSED = 'a closing bracket is missing',
  EXPECTED = "expected {}, got '{}'",
  NEEDS_CONTEXT = "'{}' needs a page to resolve",

  HEX_DIGIT = "'{}' is not a hex digit",
  HEX_LENGTH = 'a hex color has {} digits, got {}',
  HEX_HASH = "a hex color starts with '#'",
  UNKNOWN_NAME = "'{}' is not a color name",
  UNKNOWN_FUNCTION = "'{})' is not a CSS color function",
  DETACHED_BRACKET = "'{}' must be followed directly by '('",

  MISSING_CHANNEL = '{} is missing',
  CHANNEL_KIND = "{} must be a number or {}, got '{}'",
  RANGE = '{} must be {} to {} or {}% to {}%, got {}',
  MINIMUM = '{} must be {} or more, got {}',
  NO_COMMAS = 'this color takes spaces, not commas',
  MIXED_SEPARATORS = 'use commas throughout, or spaces and a slash before alpha',
  COMMAS_NONE = "'none' needs spaces, not commas",

  MATH_MIXED = 'a calculation mixes different units',
  MATH_SPACES = "'+' and '-' need a space on each side",
  MATH_UNIT = '{}() cannot take this unit',
  MATH_RESULT = 'a calculation gives the wrong unit for {}',
  SHARE_RANGE = "a share must be {}% to {}%, got '{}'",
  LOW_CONTRAST = 'the contrast ratio is below {}',
  MISPLACED = "'{}' can't stand here",
  UNCHECKABLE = "'{})' can't be checked",

  // Of a project's variables, by the compiler and the command.
  UNKNOWN_VARIABLE = '{} is not defined',
  WHOLE_COLOR = '{} is a whole color',
  HOLDS_CHANNELS = '{} holds channels',
  HOLDS_SPACES = '{} holds channels with spaces',
  HOLDS_COMMAS = '{} holds channels with commas',

  // Of pageColor's argument, by the compiler and at run time.
  WRAP_IN_COLOR = 'expected a Color or one CSS color: wrap channels, a clone or a lite value in color()',

  // Things that the sentences name.
  A_VALUE = 'a number',
  A_SHARE = 'a share',
  A_COLOR = 'a color',
  A_SPACE = 'a color space',

  // Only at run time.
  AMBIGUOUS_HEX = "'{}' is ambiguous: a word, a number or a hex color without '#'",
  AMBIGUOUS_ALPHA = 'alpha could be first or last',
  AMBIGUOUS_SCALE = 'without %, values up to 1 could be fractions or percentages',
  AMBIGUOUS_COMMA = 'a comma could be a decimal comma or a separator',
  AMBIGUOUS_FRACTIONS = 'values up to 1 could be fractions or 0 to 255: use fromCoords',
  AMBIGUOUS_SPACE = 'the object could be in several spaces: use its CSS text',
  NO_FUNCTION = 'the numbers have no function name',
  MUST_BE = '{} must be {}, got {}',
  A_FINITE_NUMBER = 'a finite number',
  A_FLOAT = 'a number within ±3.4e38',
  A_WHOLE_NUMBER = 'a whole number',
  A_NUMBER_IN = 'a number from {} to {}',
  UNDEFINED_VARIABLE = 'the variable {} is not defined',
  VARIABLE_CYCLE = 'the variable {} depends on itself: {}',
  UNBALANCED_VARIABLE = 'the brackets in the variable {} do not match',
  LONG_VARIABLE = 'the variable {} expands to more than {} characters',
  DEEP_VARIABLE = 'variables refer to each other more than {} deep',
  NEEDS_OPTION = "'{}' needs the option {}",
  NEEDS_SPACE = 'for these channels, use fromCoords({}, [{}], alpha), {}',
  NOT_A_COLOR = 'expected a string, a Color, [r, g, b], { r, g, b }, { h, s, l } or { l, c, h }',
  A_CHANGEABLE_COLOR = 'a Color or one CSS color, and not inherit or its kin',
  WRONG_FORMAT = 'expected {}, got {}',

  // Only at compile time.
  UNCHECKED_STRING = "a string that is not a literal can't be checked: add as const to its literals, or use tryColor, parseColor, or a guard",
  UNCHECKED_HASH = "any text may follow the '#', so it can't be checked: use parseColor, tryColor, or a guard, or write <const T extends string>(input: ValidColor<T>)",
  UNCHECKED_CSS = "a string that is not a literal can't be checked: use isCssColor, or tryColors for loaded data; if a literal was widened, use as const",
  UNCHECKED_TOKEN = "a string that is not a literal can't be checked: use tryColors for loaded data; if a literal was widened, use as const or cssColor",
  UNCHECKED_GENERIC = "a color of a generic type T can't be checked here: type it as ValidColor<T>, with a default if it is optional, or use parseColor",
  UNCHECKED_HEX = 'only a hex literal can be checked: for other text, use parseHex or isHex',
  A_LITERAL = 'a Color or a color literal; for a ColorInput, which is any string, use parseColor, or write <const T extends ColorInput>(input: ValidColor<T>)',
  A_CSS_LITERAL = "a color literal, since a string that is not a literal can't be checked: use isCssColor",
  COLOR_HINT = "a Color or a color literal, such as '#3b82f6'; for other text, use tryColor, parseColor, or a guard; a type parameter must extend string",
  CSS_COLOR_HINT = "a color literal, such as '#3b82f6' or 'var(--brand)'; for other text, use isCssColor",
  PARTLY_CHECKED = 'a CssColor is only partly checked: use parseColor; if it may be a var(), use pageColor to change it, or resolveColor to measure it',
  MAY_NEED_PAGE = 'this color may need a page: use resolveColor, or pageColor to change it',
  IS_PAGE_COLOR = 'only a page knows this color: change it with the methods of pageColor, or give its toCss() to resolveColor',
  WIDE_KEYWORD = "inherit and its kin are no colors, and can't be changed: use currentColor or a variable",
  MAY_BE_ABSENT = 'the color may be {}: give it a default with ??, or test it first',
  IS_LIST = 'channels are three or four numbers: write the array in the call, or add as const to it',
  IS_NUMBER = 'a number is not a color: for 0xRRGGBB, use fromInt',
  IS_HSV = 'for { h, s, v }, use fromCoords(hsv, [h, s, v]) with hsv from truehue/spaces; s and v are 0 to 100',
  IS_PARSED = 'a Color is not CSS text: call its toCss()',
  NOT_CSS_TEXT = 'expected a color as CSS text, such as #3b82f6',

  // The likely fixes that the compiler adds.
  DID_YOU_MEAN = 'did you mean {}?',
  ADD_HASH = "add '#': #{}",
  WRAP_IN = 'wrap it in {}(): {}',
  USE_RESOLVE = 'use resolveColor, pageColor to change it, or cssColor to keep it as text',
}

// Wordings that a row of the grammar chooses.
export const COMMAS = {
  alike: 'with commas, channels must be all numbers or all percentages',
  percent: 'with commas, the channels after hue need %',
} as const;
export const A_NAME = { var: 'a name that starts with --', env: 'a name' } as const;
export const A_UNIT = { '%': 'a percentage', deg: 'an angle' } as const;
