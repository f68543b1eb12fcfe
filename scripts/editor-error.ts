// Draws the manual's picture of an error in an editor, from what the compiler says.
import { writeFileSync } from 'node:fs';
import { errorsIn } from '../test/support/compiler.js';

const LINES = [
  "import { cssColors } from 'truehue';",
  '',
  'export const theme = cssColors({',
  "  brand: '#3b82f6',",
  "  hover: 'color-mix(in oklab, var(--brand) 80%, black)',",
  "  muted: 'oklch(55 0.02 260)',",
  '});',
];

const [LETTER, ROW, MARGIN, COLUMNS] = [9, 24, 24, 80];

const escape = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const highlight = (line: string): string =>
  escape(line)
    .replace(/'.*?'/g, '<tspan fill="#a5d6a7">$&</tspan>')
    .replace(/\b(import|from|export|const) /g, '<tspan fill="#c4b5fd">$1</tspan> ');

/** The length is stated, so that the squiggle meets its word in any monospaced font. */
const text = (plain: string, marked: string, x: number, y: number): string =>
  plain && `<text x="${x}" y="${y}" textLength="${plain.length * LETTER}" xml:space="preserve">${marked}</text>`;

export function editorPicture(): string {
  const [{ line, character, length, code, message }] = errorsIn(LINES.join('\n'));
  const baseline = (row: number): number => MARGIN + 16 + row * ROW;
  const left = MARGIN + character * LETTER;
  const tooltip = `${message.split('\n')[0]} ts(${code})`.match(
    new RegExp(`\\S.{0,${COLUMNS - 8}}(?= |$)`, 'g'),
  ) as string[];
  const top = baseline(LINES.length - 1) + 14;
  const [width, height] = [COLUMNS * LETTER + 2 * MARGIN, top + tooltip.length * ROW + 16 + MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="15" fill="#e6e6ef">`,
    `<rect width="${width}" height="${height}" rx="10" fill="#1b1b22"/>`,
    ...LINES.map((each, row) => text(each, highlight(each), MARGIN, baseline(row))).filter(Boolean),
    `<path d="M${left} ${baseline(line) + 6}${'l2.25 -3l2.25 3'.repeat(length * 2)}" fill="none" stroke="#ff6b7a" stroke-width="1.3"/>`,
    `<rect x="${left}" y="${top}" width="${width - left - MARGIN}" height="${tooltip.length * ROW + 16}" rx="6" fill="#2a2a35" stroke="#ff6b7a"/>`,
    ...tooltip.map((each, row) => text(each, escape(each), left + 14, top + 25 + row * ROW)),
    '</svg>\n',
  ].join('\n');
}

if (process.argv.includes('--write')) writeFileSync('docs/pictures/editor-error.svg', editorPicture());
