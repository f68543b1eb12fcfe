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

/** Keywords whose value only a page can supply: CSS Color 4 §6.2, §6.4, appendix A, and the CSS-wide ones. */
// prettier-ignore
export const CONTEXT_KEYWORDS = [
  'currentcolor', 'inherit', 'initial', 'unset', 'revert', 'revert-layer',
  'accentcolor', 'accentcolortext', 'activetext', 'activeborder', 'activecaption', 'appworkspace',
  'background', 'buttonborder', 'buttonface', 'buttontext', 'buttonhighlight', 'buttonshadow',
  'canvas', 'canvastext', 'captiontext', 'field', 'fieldtext', 'graytext', 'highlight', 'highlighttext',
  'inactiveborder', 'inactivecaption', 'inactivecaptiontext', 'infobackground', 'infotext',
  'linktext', 'mark', 'marktext', 'menu', 'menutext', 'scrollbar', 'selecteditem', 'selecteditemtext',
  'threeddarkshadow', 'threedface', 'threedhighlight', 'threedlightshadow', 'threedshadow',
  'visitedtext', 'window', 'windowframe', 'windowtext',
] as const;
