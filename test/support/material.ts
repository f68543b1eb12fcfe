// The package's own imports lack file extensions, so vitest.config.ts has it bundled.
export { Contrast, Hct, TonalPalette } from '@material/material-color-utilities';
