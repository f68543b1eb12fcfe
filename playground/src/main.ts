import { presets, scale } from 'truehue/palette';
import { startContrast } from './contrast.js';
import { byId, copy } from './dom.js';
import { startInspector } from './inspector.js';
import { startPalettes } from './palettes.js';
import { startScales } from './scales.js';
import { connect, link } from './state.js';
import { startTheme } from './theme.js';
import { startTokens } from './tokens.js';

connect();
startInspector();
startContrast();
startPalettes();
startScales();
startTheme();
startTokens();

byId('spectrum').style.background = scale(presets.carousel, { closed: true }).toGradient();
byId('share').addEventListener('click', () => void copy(link(), byId('share')));
