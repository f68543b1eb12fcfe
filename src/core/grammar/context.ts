/** Functions whose value only a page can supply. */
export const CONTEXT_FUNCTIONS = [
  'var',
  'env',
  'attr',
  'if',
  'light-dark',
  'random',
  'sibling-index',
  'sibling-count',
] as const;

/** The functions that a page replaces with any tokens at all. */
export const SUBSTITUTIONS = ['var', 'env'] as const;

/** The functions that give a number which only a page knows. */
export const TREE_COUNTS = ['sibling-index', 'sibling-count'] as const;

export const LIGHT_DARK = 'light-dark';

/** The keywords that every property takes, as its whole value. */
export const WIDE_KEYWORDS = ['inherit', 'initial', 'unset', 'revert', 'revert-layer', 'revert-rule'] as const;

/** The colors that a page supplies: CSS Color 4 §6.2, §6.4 and appendix A. */
// prettier-ignore
export const PAGE_COLORS = [
  'currentcolor', 'accentcolor', 'accentcolortext', 'activetext', 'activeborder', 'activecaption', 'appworkspace',
  'background', 'buttonborder', 'buttonface', 'buttontext', 'buttonhighlight', 'buttonshadow',
  'canvas', 'canvastext', 'captiontext', 'field', 'fieldtext', 'graytext', 'highlight', 'highlighttext',
  'inactiveborder', 'inactivecaption', 'inactivecaptiontext', 'infobackground', 'infotext',
  'linktext', 'mark', 'marktext', 'menu', 'menutext', 'scrollbar', 'selecteditem', 'selecteditemtext',
  'threeddarkshadow', 'threedface', 'threedhighlight', 'threedlightshadow', 'threedshadow',
  'visitedtext', 'window', 'windowframe', 'windowtext',
] as const;

/** The system colors that are not deprecated, as people spell them. Completions and suggestions offer these. */
// prettier-ignore
export const SYSTEM_SPELLINGS = [
  'AccentColor', 'AccentColorText', 'ActiveText', 'ButtonBorder', 'ButtonFace', 'ButtonText', 'Canvas', 'CanvasText',
  'Field', 'FieldText', 'GrayText', 'Highlight', 'HighlightText', 'LinkText', 'Mark', 'MarkText', 'SelectedItem',
  'SelectedItemText', 'VisitedText',
] as const;
