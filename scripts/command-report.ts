// Draws the manual's picture of `truehue check`, from what the command prints for a small project.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { main } from '../cli/src/command/main.js';

const FILES = {
  'Badge.tsx': `export const Badge = () => (
  <b style={{ color: '#8a8f98', background: '#f4f4f5' }}>New</b>
);`,
  'card.scss': `.card {
  color: #1f2937;
  border: 1px solid rebecapurple;
  background: oklch(55 0.12 260);
}`,
  'print.sass': '',
};

const [LETTER, ROW, MARGIN] = [9, 22, 24];

const INK = '#e6e6ef';

/** The terminal's theme, by the parameter that sets each color. */
const THEME: Record<string, string> = { 31: '#ff6b7a', 32: '#a5d6a7', 33: '#f5d06f', 36: '#7fd4e6', 39: INK };

async function printedReport(): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'truehue-'));
  let printed = '';
  const terminal = { isTTY: true, env: { COLORTERM: 'truecolor' }, write: (text: string) => (printed += text) };
  try {
    mkdirSync(join(cwd, 'src'));
    for (const [name, source] of Object.entries(FILES)) writeFileSync(join(cwd, 'src', name), source);
    await main(['check'], { cwd, stdout: terminal, stderr: { write: () => {} } });
  } finally {
    rmSync(cwd, { recursive: true });
  }
  // The time is all that differs between two runs.
  return printed.replace(/ in [\d.]+ m?s\./, ' in 0.2 s.');
}

interface Pen {
  ink: string;
  paper?: string | undefined;
  weight?: 'bold' | 'dim' | undefined;
}

/** The pen after the parameters of one escape sequence (ECMA-48 §8.3.117). */
function penAfter(before: Pen, parameters: string): Pen {
  const pen = { ...before };
  for (const [code, layer, channels] of parameters.matchAll(/([34]8);2;(\d+;\d+;\d+)|\d+/g)) {
    if (layer) pen[layer === '38' ? 'ink' : 'paper'] = `rgb(${channels.replaceAll(';', ',')})`;
    else if (code === '1') pen.weight = 'bold';
    else if (code === '2') pen.weight = 'dim';
    else if (code === '22') pen.weight = undefined;
    else if (code === '49') pen.paper = undefined;
    else pen.ink = THEME[code];
  }
  return pen;
}

const escape = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Each length is stated, so that a mark meets its word in any monospaced font. */
function drawLine(line: string, top: number): { shapes: string[]; right: number } {
  const shapes: string[] = [];
  let pen: Pen = { ink: INK };
  let left = MARGIN;
  for (const piece of `[m${line}`.split('\u001b')) {
    const end = piece.indexOf('m');
    pen = penAfter(pen, piece.slice(1, end));
    const text = piece.slice(end + 1);
    const width = text.length * LETTER;
    const weight = pen.weight ? { bold: ' font-weight="bold"', dim: ' opacity="0.55"' }[pen.weight] : '';
    if (pen.paper) shapes.push(`<rect x="${left}" y="${top}" width="${width}" height="${ROW}" fill="${pen.paper}"/>`);
    if (text.trim())
      shapes.push(
        `<text x="${left}" y="${top + 16}" textLength="${width}" fill="${pen.ink}"${weight} xml:space="preserve">${escape(text)}</text>`,
      );
    left += width;
  }
  return { shapes, right: left };
}

export async function reportPicture(): Promise<string> {
  const lines = `$ npx truehue check\n\n${await printedReport()}`.trimEnd().split('\n');
  const drawn = lines.map((line, row) => drawLine(line, MARGIN + row * ROW));
  const [width, height] = [Math.max(...drawn.map(({ right }) => right)) + MARGIN, lines.length * ROW + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="15">`,
    `<rect width="${width}" height="${height}" rx="10" fill="#1b1b22"/>`,
    ...drawn.flatMap(({ shapes }) => shapes),
    '</svg>\n',
  ].join('\n');
}

if (process.argv.includes('--write')) writeFileSync('docs/pictures/command-report.svg', await reportPicture());
