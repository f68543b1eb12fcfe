// How many planted typos are reported, beside stylelint's two rules for the job.
import postcss from 'postcss';
import truehue from 'truehue/postcss';
import { printTable } from './measure.js';
import { importRival } from './rivals.js';
import { GROUPS, plantInCss } from './typos.js';

const { default: stylelint } = await importRival('stylelint');
const config = { rules: { 'color-no-invalid-hex': true, 'declaration-property-value-no-unknown': true } };
const linesOf = (warnings) => new Set(warnings.map(({ line }) => line)).size;

const rows = [];
for (const [group, declarations] of plantInCss().entries()) {
  const code = declarations.map((declaration) => `a { ${declaration.replace(/\s+/g, ' ')} }`).join('\n');
  const ours = postcss([truehue()]).process(code, { from: undefined }).warnings();
  const theirs = (await stylelint.lint({ code, config })).results[0].warnings;
  rows.push([GROUPS[group], declarations.length, linesOf(ours), linesOf(theirs)]);
}
printTable([['typos in', 'planted', 'truehue', 'stylelint'], ...rows]);
