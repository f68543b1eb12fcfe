// The theme builder's rows: a name, key colors and ratios each.
import { button, byId, element } from './dom.js';
import { state, update, watch } from './state.js';

export type Row = [name: string, keys: string, ratios: string];

const LABELS = ['Name', 'Key colors', 'Ratios'];
const MAX_ROWS = 12;

/** The URL may hold anything. */
export function readRows(): Row[] | undefined {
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
    input.addEventListener('input', () =>
      changeRows((rows) => rows.with(index, rows[index].with(cell, input.value) as Row)),
    );
    return element('label', { className: 'field' }, label, input);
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

export function startScales(): void {
  const list = byId('scales');
  byId('add-scale').addEventListener('click', () =>
    changeRows((rows) => [...rows, [`color${String.fromCharCode(65 + rows.length)}`, 'seagreen', '3, 4.5']]),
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
