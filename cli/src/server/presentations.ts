import type { ColorPresentation, ColorPresentationParams, Color as ProtocolColor } from 'vscode-languageserver/node';
import { Color } from '../../../src/check/index.js';
import { fromCoords } from '../../../src/index.js';
import { notationsOf, swatchesOf } from '../engine/index.js';
import { toProtocolColor } from './colors.js';
import { offsetOf, textEditOf } from './places.js';
import type { Opened } from './workspace.js';

/** A picker rounds to 8 bits, and its alpha to hundredths. */
const STEP = 0.6 / 255;
const ALPHA_STEP = 0.0051;

/** What the user has not moved stays as it was, even beyond sRGB. */
function pickedColor(picked: ProtocolColor, before: Color): Color {
  const shown = toProtocolColor(before);
  const keepsHue = (['red', 'green', 'blue'] as const).every((key) => Math.abs(picked[key] - shown[key]) < STEP);
  const [red, green, blue] = [picked.red, picked.green, picked.blue].map((each) => Math.round(each * 255));
  if (!keepsHue) return fromCoords('rgb', [red, green, blue]).alpha(picked.alpha);
  return Math.abs(picked.alpha - shown.alpha) < ALPHA_STEP ? before : before.alpha(picked.alpha);
}

export function colorPresentations(
  { file, snapshot }: Opened,
  { color, range }: ColorPresentationParams,
): ColorPresentation[] {
  const start = offsetOf(file, range.start);
  const swatch = swatchesOf(file, snapshot).find((each) => each.start === start);
  if (!swatch) return [];
  const texts =
    swatch.kind === 'derived'
      ? [file.text.slice(start, swatch.end)]
      : notationsOf(file, swatch, pickedColor(color, swatch.color));
  return texts.map((text) => ({ label: text, textEdit: textEditOf(file, { ...swatch, text }) }));
}
