import { presets, scale } from 'truehue/palette';
import { startContrast } from './contrast.js';
import { byId, copyButton } from './dom.js';
import { startInspector } from './inspector.js';
import { startPalettes } from './palettes.js';
import { startScale } from './scale.js';
import { connect, link } from './state.js';
import { startThemeRows } from './theme-rows.js';
import { startTheme } from './theme.js';
import { startTokens } from './tokens.js';

connect();
startInspector();
startContrast();
startPalettes();
startScale();
startThemeRows();
startTheme();
startTokens();

byId('spectrum').style.background = scale(presets.carousel, { closed: true }).toGradient();
byId('share-remark').before(Object.assign(copyButton('Copy link', link), { id: 'share' }));
