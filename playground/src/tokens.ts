// A dropped file is read in the page, and goes nowhere.
import type { Color } from 'truehue';
import { auditContrast, type AuditedPair, readTokens, type TokenColors } from 'truehue/tokens';
import { byId, element, ratioText, styled } from './dom.js';
import sample from './sample-tokens.css?raw';

const MAX_SHOWN = 600;

function list(className: string, items: readonly HTMLElement[], total: number): HTMLElement {
  return element(
    'ul',
    { className },
    ...items,
    ...(total > items.length ? [element('li', {}, `and ${total - items.length} more`)] : []),
  );
}

const chip = (fill: Color): HTMLElement => styled(element('span', { className: 'chip' }), { background: fill.toCss() });

function pairRow({ text, background, ratio, passes, repair }: AuditedPair, colors: TokenColors['colors']): HTMLElement {
  const specimen = styled(element('span', { className: 'chip pair' }), {
    background: colors[background].toCss(),
    color: colors[text].toCss(),
  });
  const verdict = passes ? 'passes' : repair ? `fails; ${repair.toCss()} would pass` : 'fails';
  return element(
    'li',
    {},
    specimen,
    element(
      'span',
      {},
      `${text} on ${background}: `,
      element('b', { className: passes ? 'pass' : 'fault' }, `${ratioText(ratio)} ${verdict}`),
    ),
  );
}

function audit(colors: TokenColors['colors']): HTMLElement {
  try {
    const pairs = auditContrast(colors).sort((first, second) => +first.passes - +second.passes);
    return list(
      'rows',
      pairs.slice(0, MAX_SHOWN).map((pair) => pairRow(pair, colors)),
      pairs.length,
    );
  } catch {
    return element('p', {}, 'No names such as x-foreground or on-x were found, so there is nothing to audit.');
  }
}

function show(name: string, { colors, faults }: TokenColors): void {
  const entries = Object.entries(colors);
  byId('token-summary').textContent = `${name}: ${entries.length} colors, ${faults.length} faults`;
  const swatches = entries
    .slice(0, MAX_SHOWN)
    .map(([path, fill]) => element('li', { title: fill.toCss() }, chip(fill), path));
  byId('token-result').replaceChildren(
    list(
      'fault rows',
      faults.slice(0, MAX_SHOWN).map(({ message }) => element('li', {}, message)),
      faults.length,
    ),
    list('swatches', swatches, entries.length),
    element('h3', {}, 'Contrast'),
    audit(colors),
  );
}

async function open(files: readonly File[]): Promise<void> {
  if (!files.length) return;
  const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
  show(files.map(({ name }) => name).join(', '), readTokens(contents));
  byId('tokens-title').scrollIntoView();
}

export function startTokens(): void {
  const picker = byId('token-file') as HTMLInputElement;
  picker.addEventListener('change', () => void open([...(picker.files ?? [])]));
  const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
  addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    void open([...(event.dataTransfer?.files ?? [])]);
  });
  show('A sample', readTokens(sample));
}
