// What the name of a variable or a key says about its value.

const toKebabCase = (name: string): string => name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();

const COLOR_HINT =
  /(?:^|[^a-z])(?:colou?rs?|bg|fg|background|foreground|fill|stroke|tint|border|shadow|palette|swatch(?:es)?)$|^\W*colou?r-(?!scheme|mode|space)/;

const NAME_HINT = /(?:^|[^a-z])(?:(?:fonts?|typeface)(?![a-z])|(?:family|animation|keyframes|name|area)$)/;

/** Whether the last word of a name, in any naming style, says that it holds a color: `--link-color`, `activeBg`. */
export const hintsAtColor = (name: string): boolean => COLOR_HINT.test(toKebabCase(name));

const COLOR_WORD =
  /(?:^|[^a-z])(?:colou?rs?|bg|fg|background|foreground|text|link|primary|secondary|accent|brand|theme|hover|active|highlight|border|success|warning|danger|error|info|light|dark|black|white|gr[ae]y|red|orange|yellow|green|blue|purple|pink)(?![a-z])/;
const OTHER_THAN_COLOR = /(?:^|[^a-z])(?:hex|hash|id|key|code|icon|glyph|version|rev|raw)(?![a-z])/;

/** Whether any word of a name is one that colors are named by: `$menuText`. Enough only where the value looks like one too. */
export function leansToColor(name: string): boolean {
  const words = toKebabCase(name);
  return COLOR_WORD.test(words) && !OTHER_THAN_COLOR.test(words);
}

/** Whether it says that it holds the name of something else: `--font`, `$animation-name`. */
export const hintsAtName = (name: string): boolean => NAME_HINT.test(toKebabCase(name));
