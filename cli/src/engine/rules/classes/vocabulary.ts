// What Tailwind's color utilities take besides colors, from its manuals for versions 3 and 4.

const SIZE = '\\d[\\d.]*(?:%|px|r?em)?|px|DEFAULT|\\d*x+[sl]|sm|md|lg|base|none|auto|inherit|initial';
const LINE = 'solid|dashed|dotted|double|wavy|hidden';
const POSITION = '(?:top|bottom|left|right|center)(?:-.*)?';

interface UtilityFamily {
  /** Of the theme, after `colors`. */
  readonly section: string;
  /** The names that are no colors, and the sections that hold more of them. */
  readonly others: RegExp;
  readonly otherSections: readonly string[];
}

const family = (section: string, others: string, ...otherSections: string[]): UtilityFamily => ({
  section,
  others: new RegExp(`^(?:${SIZE}${others && `|${others}`})$`),
  otherSections,
});

const BORDER = family('borderColor', `${LINE}|[xytrblse]|b[se]|collapse|separate|spacing.*`, 'borderWidth');
const RING = family('ringColor', 'inset|offset', 'ringWidth');
const SHADOW = family('boxShadowColor', 'inner', 'boxShadow', 'dropShadow');
const STOP = family('gradientColorStops', '', 'gradientColorStopPositions');

const FAMILIES: Readonly<Record<string, UtilityFamily>> = {
  bg: family(
    'backgroundColor',
    `${POSITION}|fixed|local|scroll|cover|contain|(?:no-)?repeat.*|(?:clip|origin|blend|gradient|linear|radial|conic|size|position)(?:-.*)?`,
    'backgroundImage',
    'backgroundSize',
    'backgroundPosition',
  ),
  text: family(
    'textColor',
    `${POSITION}|justify|start|end|(?:no)?wrap|balance|pretty|ellipsis|clip|shadow`,
    'fontSize',
  ),
  divide: family('divideColor', `${LINE}|[xy](?:-.*)?`, 'divideWidth'),
  outline: family('outlineColor', `${LINE}|offset.*`, 'outlineWidth'),
  ring: RING,
  'inset-ring': RING,
  'ring-offset': family('ringOffsetColor', '', 'ringOffsetWidth'),
  fill: family('fill', 'mode.*|rule|opacity'),
  stroke: family('stroke', 'width|line.*|dash.*|opacity', 'strokeWidth'),
  from: STOP,
  via: STOP,
  to: STOP,
  accent: family('accentColor', ''),
  caret: family('caretColor', 'up|down|left|right'),
  decoration: family('textDecorationColor', `${LINE}|from-font|slice|clone`, 'textDecorationThickness'),
  placeholder: family('placeholderColor', 'shown'),
};

export const familyOf = (root: string): UtilityFamily => FAMILIES[root] ?? (root.endsWith('shadow') ? SHADOW : BORDER);

/** Words that make a dead class one for type or layout, or a hook for a script, and so no matter of ours. */
export const NO_COLOR_WORD =
  /(?:^|-)(?:\d*x+[sl]|[sml]|sm|md|lg|small|medium|normal|regular|large|big|tiny|(?:semi)?bold|thin|thick|italic|underline|uppercase|lowercase|capitalize|truncate|overflow|break|align|decoration|transform|rendering|indent|size|width|radius|rounded|style|box|top|bottom|left|right|center|middle|vertical|full|flex|block|inline|container|wrapper|area|field|editor|image|img|pattern|grid|blur|mono|sans|serif|font|h[1-6]|gradient|opacity)(?:-|$)/;

/** These roots begin many other names, such as `to-do` and `shadow-root`. */
export const IS_AMBIGUOUS = /^(?:from|via|to|outline|placeholder|decoration|caret|accent|fill|stroke|.*shadow)$/;

export const VARIANTS =
  `hover focus focus-within focus-visible active visited target first last only odd even first-of-type last-of-type
  only-of-type empty disabled enabled checked indeterminate default optional required valid invalid user-valid user-invalid
  in-range out-of-range placeholder-shown details-content autofill read-only before after first-letter first-line marker
  selection file backdrop placeholder dark portrait landscape motion-safe motion-reduce contrast-more contrast-less print
  rtl ltr open inert starting noscript forced-colors inverted-colors pointer-fine pointer-coarse pointer-none`.split(
    /\s+/,
  );
