import type { Color } from 'truehue';
import { simulateVision } from 'truehue/effects';
import { categorical, ramp } from 'truehue/palette';
import { type ColorSet, createColorSet } from 'truehue/theme';
import { readColorField } from './color-field.js';
import { byId, element, inputNamed, showOrExplain } from './dom.js';
import { createExportPanel, WRITTEN } from './export-panel.js';
import { readCountField } from './field.js';
import { watch } from './state.js';
import { strip, tile, valueStrip } from './swatches.js';

function showPalette(brand: Color, count: number): ColorSet {
  const natural = ramp(brand, { curve: 'natural', pin: true });
  const even = ramp(brand, { pin: true });
  const chart = categorical(count, { include: [brand] });
  const deutan = chart.map((each, at) => tile(simulateVision(each, 'deutan'), `${at + 1}`));
  byId('palettes').replaceChildren(
    valueStrip('A natural ramp', natural),
    valueStrip('An even ramp', even),
    valueStrip('Chart colors', chart),
    strip(element('h3', {}, 'The same, with deutan vision'), deutan),
  );
  return createColorSet({ brand: natural, 'brand-even': even, chart });
}

export function startPalettes(): void {
  const label = 'Export these colors as';
  const showExport = createExportPanel({ id: 'palette-export', key: 'paletteFormat', label, formats: WRITTEN });
  watch(['brand', 'series', 'paletteFormat'], () => {
    const brand = readColorField(inputNamed('brand'));
    const count = readCountField(inputNamed('series'));
    showOrExplain('palette', brand && count ? () => showExport(showPalette(brand, count)) : undefined);
  });
}
