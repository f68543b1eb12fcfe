// Finds the colors in strings, templates and the text of attributes.
import { inspectClasses, mayHoldArbitraryValue } from '../inspect/classes.js';
import { inspectDeclarations, mayHoldDeclarations } from '../inspect/declarations.js';
import { asGuess } from '../inspect/derived.js';
import { inspectScriptText, inspectSvgImage } from '../inspect/embedded.js';
import { inspectMarkup, mayHoldStyledMarkup } from '../inspect/markup.js';
import { reportIfRefused } from '../inspect/parsed.js';
import { COLOR_SITE, inspectAt, type Site } from '../inspect/site.js';
import type { Written } from '../inspect/written.js';
import { holdsSvgAddress } from '../stylesheet/svg-address.js';
import { takerOf } from './color-arguments.js';
import { isColoredFile } from './neighbors.js';
import type { TextNode } from './nodes.js';
import { defineInspector, type Script } from './script.js';
import { siteOf } from './sites.js';
import { inspectAddressesIn } from './svg-addresses.js';
import { writtenText } from './text.js';

/** Checks a text of which the code does not say what language it is in. */
function inspectByLook(written: Written, site: Site | undefined, script: Script): void {
  const { inspection, isTest, guessesWidely } = script;
  const { text } = written;
  const mayGuess = !isTest && site && site.kind !== 'css';
  if (mayGuess && guessesWidely && text.includes('.style.')) inspectScriptText(inspection, written);
  if (!isTest && site?.kind !== 'css' && holdsSvgAddress(text) && /^(?:url\(.?)?data:/.test(text))
    inspectSvgImage(inspection, written);
  else if (mayGuess && mayHoldStyledMarkup(text)) inspectMarkup(asGuess(inspection), written);
  else if (mayHoldArbitraryValue(text)) inspectClasses(inspection, written);
  else if (mayGuess && guessesWidely && mayHoldDeclarations(text)) inspectDeclarations(asGuess(inspection), written);
  else if (mayGuess && guessesWidely && site.kind === 'unknown')
    inspectAt(inspection, written, { ...site, isInColoredFile: isColoredFile(inspection) });
  else if (mayGuess || site?.kind === 'css') inspectAt(inspection, written, site);
}

/** Only an attribute with both its quotes is whole in a fragment. A style element may go on in the next one. */
function inspectFragment(written: Written, script: Script): void {
  const { text } = written;
  if (script.isTest || !mayHoldStyledMarkup(text) || /<style\b[^<]*$/.test(text))
    inspectByLook(written, undefined, script);
  else if (holdsSvgAddress(text)) inspectSvgImage(script.inspection, written);
  else inspectMarkup(asGuess(script.inspection), written);
}

function inspectString(node: TextNode, script: Script): void {
  const { inspection, takeComponentPart } = script;
  if (node.type === 'Literal' && typeof node.value !== 'string') return;
  const written = writtenText(node, inspection.source);
  const taker = takerOf(node, script);
  if ((taker === 'color' && reportIfRefused(inspection, written)) || !written.text) return;
  const site = taker === 'cssColor' ? COLOR_SITE : siteOf(node, script);
  if (takeComponentPart && (site?.kind === 'template' || site?.kind === 'styles'))
    takeComponentPart({ ...written, kind: site.kind });
  else if (site?.kind === 'markup' || site?.kind === 'template') inspectMarkup(inspection, written);
  else if (site?.kind === 'declarations' || site?.kind === 'styles') inspectDeclarations(inspection, written);
  else {
    if (holdsSvgAddress(written.text)) inspectAddressesIn(node, written, script);
    if (site?.kind === 'fragment') inspectFragment(written, script);
    else inspectByLook(written, site, script);
  }
}

export const strings = defineInspector(
  ['valid-color', 'readable', 'usable-color'],
  ['Literal', 'TemplateLiteral', 'VLiteral', 'SvelteAttribute', 'SvelteStyleDirective'],
  inspectString,
);
