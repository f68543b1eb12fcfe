import type { Color, SpaceName } from 'truehue';
import { scale } from 'truehue/palette';
import { type ColorSet, createColorSet } from 'truehue/theme';
import { readColorListField } from './color-field.js';
import { byId, inputNamed, showOrExplain } from './dom.js';
import { createExportPanel, WRITTEN } from './export-panel.js';
import { readCountField } from './field.js';
import { state, watch } from './state.js';
import { valueStrip } from './swatches.js';

type Shown = ColorSet & { readonly gradient: string };

function showScale(stops: readonly Color[], steps: number): Shown {
  const made = scale(stops, { space: state.space as SpaceName });
  const [gradient, samples] = [made.toGradient(), made.sample(steps)];
  byId('gradient').style.background = gradient;
  byId('samples').replaceChildren(valueStrip('Even steps', samples));
  return { ...createColorSet({ scale: samples }), gradient };
}

export function startScale(): void {
  const showExport = createExportPanel<Shown>({
    id: 'scale-export',
    key: 'scaleFormat',
    label: 'Export this scale as',
    formats: { ...WRITTEN, gradient: ['CSS gradient', ({ gradient }) => ({ text: gradient })] },
  });
  watch(['stops', 'space', 'steps', 'scaleFormat'], () => {
    const stops = readColorListField(inputNamed('stops'));
    const steps = readCountField(inputNamed('steps'));
    showOrExplain('scale', stops && steps ? () => showExport(showScale(stops, steps)) : undefined);
  });
}
