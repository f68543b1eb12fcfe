import { describe } from 'vitest';
import { only, testMarks, testWording } from '../support/marks.js';

const RULES = only('usable-color');

// prettier-ignore
describe('what a report on a style property says', () => testWording([
  ["el.style.color = '«teal;»'", 'the browser ignores this color, since its value ends in a semicolon; drop the semicolon', 'teal'],
  ["el.style.color = '«teal !important»'", "the browser ignores this color, since its value ends in !important; pass 'important' as the third argument of setProperty()"],
  ["<p style={{ borderColor: '«teal !important;»' }} />", 'the browser ignores this border-color, since its value ends in !important; drop it, or set the property in a stylesheet'],
], RULES));

// prettier-ignore
describe('the ways to set a property', () => testMarks([
  "el.style['color'] = on ? '«teal;»' : 'red'; el.style.border = `«1px solid ${ink};»`; el.style.fill = ink + '« !important»'",
  "el.style.setProperty('color', '«teal !important»'); el.style.setProperty('--ink-color', '«teal;»')",
  "Object.assign(el.style, base, { color: '«teal;»', width: '1px;' })",
  "const INK = 'teal;', own = el.style; own.color = «INK»",
  "const shared = { color: '«teal;»' }; <p style={shared}><b style={shared} /></p>",
  "class Card extends HTMLElement { show() { this.style.color = '«teal;»' } }",
], undefined, RULES));

// prettier-ignore
describe('what takes a priority or a semicolon', () => testMarks([
  "el.style.cssText = 'color: teal !important;'; el.style.setProperty('color', 'teal', 'important')",
  "el.style.background = 'url(data:image/png;base64,AA)'; el.style.width = '1px !important'",
  "const style = {}; style.color = 'teal !important'; props.style.color = 'teal !important'; this.style.color = 'teal !important'",
  "css({ color: 'teal !important' }); <Box style={{ color: 'teal !important' }} sx={{ color: 'teal !important' }} />",
  "import { ref } from 'vue'; <p style={{ color: 'teal !important' }} />",
  "<p class='note' style={{ color: 'teal !important' }} />",
], undefined, RULES));
