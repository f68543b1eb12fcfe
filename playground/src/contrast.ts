import { type Color, tryColors } from 'truehue';
import { simulateVision } from 'truehue/effects';
import { byId, element, ratioText, styled } from './dom.js';
import { state, update, watch } from './state.js';

const VISIONS = [
  ['protan', 'Protanopia'],
  ['deutan', 'Deuteranopia'],
  ['tritan', 'Tritanopia'],
  ['achromatopsia', 'Achromatopsia'],
] as const;

/** A picture of text: it shows contrast that may be poor on purpose, and is no content to be read. */
function specimen(text: Color, background: Color, sizes: readonly number[]): SVGElement {
  const make = (tag: string, attributes: Record<string, string>): SVGElement => {
    const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
    return made;
  };
  const picture = make('svg', {
    class: 'specimen',
    role: 'img',
    'aria-label': `Sample text in ${text} on ${background}`,
  });
  sizes.forEach((size, index) => {
    const line = make('text', {
      x: '16',
      y: `${(100 * (index + 1)) / (sizes.length + 1)}%`,
      'font-size': `${size}`,
      'font-weight': size > 20 ? '700' : '400',
      fill: text.toCss(),
    });
    line.textContent = state.sample;
    picture.append(line);
  });
  return styled(picture, { background: background.over('white').toCss() });
}

function scores(text: Color, background: Color): HTMLElement[] {
  const level = (size: 'normal' | 'large'): [string, string] => {
    const reached = text.readabilityLevel(background, { size });
    return reached === 'fail' ? ['Fails', 'fault'] : [reached, 'pass'];
  };
  const facts = {
    WCAG: [`${ratioText(text.contrast(background))}:1`, ''],
    APCA: [`Lc ${text.apcaContrast(background).toFixed(1)}`, ''],
    'Normal text': level('normal'),
    'Large text': level('large'),
  };
  return Object.entries(facts).map(([label, [fact, className]]) =>
    element('div', {}, element('dt', {}, label), element('dd', { className }, fact)),
  );
}

const readPair = () => tryColors({ Text: state.text, Background: state.background });

export function startContrast(): void {
  watch(['text', 'background', 'sample'], () => {
    const pair = readPair();
    byId('contrast-fault').textContent = pair.ok
      ? ''
      : pair.errors.map(({ path, error }) => `${path}: ${error.reason}`).join('\n');
    byId('contrast-result').hidden = !pair.ok;
    if (!pair.ok) return;
    const { Text: text, Background: background } = pair.value;
    byId('sample').replaceChildren(specimen(text, background, [26, 18, 14]));
    byId('scores').replaceChildren(...scores(text, background));
    const previews = VISIONS.map(([vision, label]) => {
      const [ink, ground] = [text, background].map((each) => simulateVision(each, vision));
      return element(
        'figure',
        { className: 'card' },
        specimen(ink, ground, [16]),
        element('figcaption', {}, label, element('span', {}, `${ratioText(ink.contrast(ground))}:1`)),
      );
    });
    byId('visions').replaceChildren(...previews);
  });

  for (const repair of document.querySelectorAll<HTMLElement>('[data-target]')) {
    repair.addEventListener('click', () => {
      const pair = readPair();
      if (!pair.ok) return;
      try {
        update('text', pair.value.Text.ensureContrast(pair.value.Background, Number(repair.dataset.target)).toCss());
      } catch (error) {
        byId('contrast-fault').textContent = `The ${(error as RangeError).message}.`;
      }
    });
  }
}
