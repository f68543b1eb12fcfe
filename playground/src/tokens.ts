// The ways in which tokens come into the page: chosen, dropped or pasted.
import { byId, counted } from './dom.js';
import sample from './sample-tokens.css?raw';
import { readChosen, readDropped, type TokenFile } from './token-files.js';
import { reportOn } from './token-report.js';

const SAMPLE = [{ name: 'A sample', content: sample }];
const MAX_NAMED = 4;
const TYPING_PAUSE = 150;

/** Counts what has come in, so that a slow file does not replace a later one. */
let latest = 0;

function show(files: readonly TokenFile[]): void {
  const title = files.length > MAX_NAMED ? counted(files.length, 'file') : files.map(({ name }) => name).join(', ');
  const { summary, parts } = reportOn(files);
  byId('token-summary').textContent = files.length ? `${title}: ${summary}` : 'The folder holds no CSS or JSON file.';
  byId('token-result').replaceChildren(...parts);
  byId('share-remark').hidden = files === SAMPLE;
}

export function startTokens(): void {
  const picker = byId('token-file') as HTMLInputElement;
  const pasted = byId('token-text') as HTMLTextAreaElement;

  async function open(reading: Promise<TokenFile[]>): Promise<void> {
    const turn = ++latest;
    const files = await reading;
    if (turn !== latest) return;
    pasted.value = '';
    // Otherwise the same file, once mended, would be no change.
    picker.value = '';
    show(files);
    byId('tokens-title').scrollIntoView();
  }

  picker.addEventListener('change', () => picker.files?.length && void open(readChosen([...picker.files])));
  pasted.addEventListener('input', () => {
    const turn = ++latest;
    const files = pasted.value.trim() ? [{ name: 'Pasted text', content: pasted.value }] : SAMPLE;
    setTimeout(() => turn === latest && show(files), TYPING_PAUSE);
  });
  const hasFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
  addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    void open(readDropped(event.dataTransfer as DataTransfer));
  });
  show(SAMPLE);
}
