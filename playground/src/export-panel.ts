// The way out for every result: a choice of format, the code, and a button that copies it.
import { byId, copyButton, element } from './dom.js';
import { bind, type Key, state } from './state.js';

/** The code in one format, and what to know about it. */
interface Code {
  readonly text: string;
  readonly remark?: string;
}

/** Each format's label and writer, by the value that stands for it in a link. */
export type Formats<Result> = Record<string, readonly [label: string, write: (result: Result) => Code]>;

interface Writable {
  toCss(): string;
  toTailwind(): string;
  toDesignTokens(): object;
}

export const asJson = (data: unknown): string => JSON.stringify(data, null, 2);

/** The formats that themes and color sets share. */
export const WRITTEN: Formats<Writable> = {
  css: ['CSS custom properties', (colors) => ({ text: colors.toCss() })],
  tailwind: ['Tailwind 4 @theme', (colors) => ({ text: colors.toTailwind() })],
  tokens: ['Design tokens', (colors) => ({ text: asJson(colors.toDesignTokens()) })],
};

interface Panel<Result> {
  /** The id of the code's element, around which the panel is built. */
  readonly id: string;
  readonly key: Key;
  readonly label: string;
  readonly formats: Formats<Result>;
}

/** Builds a panel, and gives the function that fills it. */
export function createExportPanel<Result>({ id, key, label, formats }: Panel<Result>): (result: Result) => void {
  const code = Object.assign(byId(id), { tabIndex: 0, role: 'region' });
  const options = Object.entries(formats).map(([value, [name]]) => element('option', { value }, name));
  const select = element('select', { name: key }, ...options);
  const copier = copyButton('Copy export', () => code.textContent);
  const remarkLine = element('p', { className: 'remark' });
  copier.id = `copy-${id}`;
  code.before(
    element('div', { className: 'fields' }, element('label', { className: 'field' }, label, select), copier),
    remarkLine,
  );
  bind(select);
  return (result) => {
    const { text, remark = '' } = formats[state[key]][1](result);
    code.textContent = text;
    remarkLine.textContent = remark;
  };
}
