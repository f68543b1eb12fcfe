// The theme builder's rows: a name, key colors and ratios each.
import { button, byId, element } from './dom.js';
import { state, update, watch } from './state.js';

type Row = [name: string, keys: string, ratios: string];

const LABELS = ['Name', 'Key colors', 'Ratios'];
const MAX_ROWS = 12;

/** The URL may hold anything. */
function readRows(): Row[] | undefined {
  try {
    const rows: unknown = JSON.parse(state.scales);
    const isRow = (row: unknown): row is Row =>
      Array.isArray(row) && row.length === 3 && row.every((cell) => typeof cell === 'string');
    return Array.isArray(rows) && rows.length <= MAX_ROWS && rows.every(isRow) ? rows : undefined;
  } catch {
    return undefined;
  }
}

const changeRows = (change: (rows: Row[]) => Row[]): void => update('scales', JSON.stringify(change(readRows() ?? [])));

function rowFields(index: number): HTMLElement {
  const fields = LABELS.map((label, cell) => {
    const input = element('input', { spellcheck: false, autocomplete: 'off', autocapitalize: 'none' });
    const notes = element('div', { className: 'notes', role: 'status', id: `notes-${index}-${cell}` });
    input.setAttribute('aria-describedby', notes.id);
    input.addEventListener('input', () =>
      changeRows((rows) => rows.with(index, rows[index].with(cell, input.value) as Row)),
    );
    return element('div', { className: 'cell' }, element('label', { className: 'field' }, label, input), notes);
  });
  const remove = (): void => {
    changeRows((rows) => rows.toSpliced(index, 1));
    byId('add-scale').focus();
  };
  return element(
    'div',
    { className: 'fields', role: 'group', ariaLabel: `Color ${index + 1}` },
    ...fields,
    button('Remove', remove, `Remove color ${index + 1}`),
  );
}

/** The inputs of each row, or nothing if the link's rows cannot be read. */
export const rowInputs = (): HTMLInputElement[][] | undefined =>
  readRows() && [...byId('scales').children].map((row) => [...row.querySelectorAll('input')]);

/** The first of colorA, colorB and so on that is free, from the new row's own letter on. */
function freeName(rows: readonly Row[]): string {
  const names = Array.from({ length: 26 }, (_, at) => `color${String.fromCharCode(65 + at)}`).slice(rows.length);
  return names.find((name) => rows.every(([taken]) => taken.trim() !== name)) as string;
}

export function startThemeRows(): void {
  const list = byId('scales');
  byId('add-scale').addEventListener('click', () =>
    changeRows((rows) => [...rows, [freeName(rows), 'seagreen', '3, 4.5']]),
  );
  // Rows are updated in place, so that the field being typed in keeps its focus.
  watch(['scales'], () => {
    const rows = readRows() ?? [];
    while (list.children.length > rows.length) list.lastElementChild?.remove();
    while (list.children.length < rows.length) list.append(rowFields(list.children.length));
    const cells = rows.flat();
    list.querySelectorAll('input').forEach((input, index) => {
      if (input.value !== cells[index]) input.value = cells[index];
    });
    (byId('add-scale') as HTMLButtonElement).disabled = rows.length === MAX_ROWS;
  });
}
