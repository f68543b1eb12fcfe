import type { Color } from 'truehue';
import { simulateVision } from 'truehue/effects';
import { readColorField } from './color-field.js';
import { byId, element, inputNamed, ratioText, styled } from './dom.js';
import { hasWarning } from './field.js';
import { state, update, watch } from './state.js';
import { paintedOver } from './swatches.js';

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
  return styled(picture, { background: paintedOver(background).toCss() });
}

/** A color that is likely not the one that was meant gets no all-clear. */
function scores(text: Color, background: Color, isDoubtful: boolean): HTMLElement[] {
  const level = (size: 'normal' | 'large'): [string, string] => {
    const reached = text.readabilityLevel(background, { size });
    if (reached === 'fail') return ['Fails', 'fault'];
    return isDoubtful ? ['In doubt', 'warning'] : [reached, 'pass'];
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

const FIELDS = ['text', 'background'] as const;

const readPair = (): (Color | undefined)[] => FIELDS.map((name) => readColorField(inputNamed(name)));

export function startContrast(): void {
  watch([...FIELDS, 'sample'], () => {
    const [text, background] = readPair();
    byId('contrast-fault').textContent = '';
    byId('contrast-result').hidden = !text || !background;
    if (!text || !background) return;
    const isDoubtful = FIELDS.map(inputNamed).some(hasWarning);
    byId('contrast-remark').textContent = [
      isDoubtful ? 'These figures are for the color as a browser clamps it, which may not be what you meant.' : '',
      background.getAlpha() < 1 ? 'The background is translucent, and is measured on white.' : '',
    ]
      .join(' ')
      .trim();
    byId('sample').replaceChildren(specimen(text, background, [26, 18, 14]));
    byId('scores').replaceChildren(...scores(text, background, isDoubtful));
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
      const [text, background] = readPair();
      if (!text || !background) return;
      try {
        update('text', text.ensureContrast(background, Number(repair.dataset.target)).toCss());
      } catch (error) {
        byId('contrast-fault').textContent = `The ${(error as RangeError).message}.`;
      }
    });
  }
}
