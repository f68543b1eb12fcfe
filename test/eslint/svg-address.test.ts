import { describe } from 'vitest';
import { only, testMarks, testWording } from '../support/marks.js';

const RULES = only('usable-color');
const image = (fill: string) => `data:image/svg+xml;utf8,<svg><path fill='${fill}'/></svg>`;
const [CUT, RAW] = [image('«#06c»'), image('#06c')];

// prettier-ignore
describe('what a report on a data: URL says', () => testWording([
  [`img.src = "${CUT}"`, 'a # ends a data: URL, so this image is not drawn; write %2306c', '%2306c'],
], RULES));

// prettier-ignore
describe('a # in an image', () => testMarks([
  `<img src="${CUT}" style={{ backgroundImage: \`url("${CUT}"), linear-gradient(#fff, #000)\` }} />`,
  `styled.p\`background: url("${CUT}") #fff; color: #000;\``,
  `el.innerHTML = \`<img src="${CUT}"><a href="#top">\``,
  `const icon = "${image('url(«#fade»)')}#top"; const tinted = \`${image('«#»${digits}')}\``,
  `img.src = "data:image/svg+xml,%3Csvg fill='«#06c»'%3E" + shapes + "%3C/svg%3E"`,
], undefined, RULES));

// prettier-ignore
describe('an image that is escaped', () => testMarks([
  `img.src = "${image('%2306c')}#top"; img.src = "data:image/svg+xml,<svg/>#top"`,
  `img.src = "${RAW}".replace(/#/g, '%23'); img.src = ("${RAW}" + more).replaceAll(a, b); escapeSvg("${RAW}")`,
  `img.src = 'data:image/svg+xml,' + encodeURIComponent("<svg fill='#06c'></svg>")`,
  `const icon = "${RAW}"; img.src = icon.replace(hash, code)`,
  'const css = `url("data:image/svg+xml,${svg}") #fff`',
], undefined, RULES));
