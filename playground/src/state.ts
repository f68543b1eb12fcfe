// Everything the page shows, but for the user's tokens, follows from these strings. They live in the URL's fragment.
import { byId, element, labelOf } from './dom.js';

const DEFAULTS = {
  color: 'oklch(62% 0.19 285)',
  text: '#3b82f6',
  background: 'white',
  sample: 'Readable by all',
  brand: '#eab308',
  series: '8',
  paletteFormat: 'css',
  stops: 'navy, teal, gold',
  space: 'oklch',
  steps: '7',
  scaleFormat: 'css',
  scales: JSON.stringify([
    ['gray', 'slategray', '1.2, 2, 3, 4.5, 7, 12'],
    ['blue', '#5cdbff, #2b4bff', '1.2, 2, 3, 4.5, 7, 12'],
    ['rose', '#ffb199, #e11d48', '1.2, 2, 3, 4.5, 7, 12'],
  ]),
  ground: 'slategray',
  light: '98',
  dark: '8',
  contrast: '1',
  saturation: '1',
  format: 'css',
};

export type Key = keyof typeof DEFAULTS;

const KEYS = Object.keys(DEFAULTS) as Key[];

export const state = { ...DEFAULTS };

const views: { keys: readonly Key[]; render: () => void }[] = [];
const changed = new Set<Key>();
let saving: number | undefined;

export function link(): string {
  const fragment = `${new URLSearchParams(KEYS.filter((key) => state[key] !== DEFAULTS[key]).map((key) => [key, state[key]]))}`;
  return location.href.split('#')[0] + (fragment && `#${fragment}`);
}

function renderChanged(): void {
  const due = views.filter(({ keys }) => keys.some((key) => changed.has(key)));
  changed.clear();
  for (const { render } of due) render();
}

/** Renders at most once a frame, and writes the URL once input pauses: browsers limit how often it may change. */
export function update(key: Key, value: string): void {
  state[key] = value;
  if (!changed.size) requestAnimationFrame(renderChanged);
  changed.add(key);
  clearTimeout(saving);
  saving = window.setTimeout(() => history.replaceState(null, '', link()), 150);
}

/** Renders now, and again whenever one of the keys changes. */
export function watch(keys: readonly Key[], render: () => void): void {
  views.push({ keys, render });
  render();
}

function load(): void {
  const given = new URLSearchParams(location.hash.slice(1));
  byId('link-notice').replaceChildren();
  for (const key of KEYS) update(key, given.get(key) ?? DEFAULTS[key]);
}

type Control = HTMLInputElement | HTMLSelectElement;

/** A link may hold a value that its control cannot. The page then goes by the control, and says so. */
function showValue(control: Control, key: Key): void {
  const wanted = state[key];
  if (control.value === wanted) return;
  const number = Number.isNaN(parseFloat(wanted)) ? DEFAULTS[key] : `${parseFloat(wanted)}`;
  control.value = control.type === 'range' ? number : wanted;
  if (control.value === wanted) return;
  control.value ||= DEFAULTS[key];
  update(key, control.value);
  if (control.value === `${parseFloat(wanted)}`) return;
  const notice = `The link sets “${labelOf(control)}” to “${wanted.slice(0, 40)}”, which it cannot be. It is now “${control.value}”.`;
  byId('link-notice').append(element('p', {}, notice));
}

/** Ties a control to the key that is its name. */
export function bind(control: Control): void {
  const key = control.name as Key;
  control.addEventListener('input', () => update(key, control.value));
  watch([key], () => showValue(control, key));
}

/** Reads the URL, and ties the page's named controls to it. */
export function connect(): void {
  load();
  addEventListener('hashchange', load);
  for (const control of document.querySelectorAll<Control>('input[name], select[name]'))
    bind(Object.assign(control, { spellcheck: false, autocomplete: 'off', autocapitalize: 'none' }));
}
