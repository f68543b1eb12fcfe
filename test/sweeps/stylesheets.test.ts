import { readFileSync } from 'node:fs';
import postcss from 'postcss';
import less from 'postcss-less';
import scss from 'postcss-scss';
import truehue from 'truehue/postcss';
import { expect, test } from 'vitest';
import { createPicker, filesIn, GROUPS, plantInCss, spoil } from '../../bench/typos.js';

const CORPUS = 'test/corpus/node_modules';

const SOURCES = [
  ["Bootstrap's Sass", 'node_modules/bootstrap/scss', /\.scss$/, scss],
  ["Bulma's Sass", `${CORPUS}/bulma/sass`, /\.scss$/, scss],
  ["Pico's Sass", `${CORPUS}/@picocss/pico/scss`, /\.scss$/, scss],
  ["UIkit's Sass", `${CORPUS}/uikit/src/scss`, /\.scss$/, scss],
  ["Bootstrap 3's Less", `${CORPUS}/bootstrap-less/less`, /\.less$/, less],
  ["UIkit's Less", `${CORPUS}/uikit/src/less`, /\.less$/, less],
  ["Tailwind 4's sources", 'node_modules/tailwindcss', /\.css$/, undefined],
  ["Tailwind 3's sources", `${CORPUS}/tailwindcss3`, /\.css$/, undefined],
  ["Mantine's modules", `${CORPUS}/@mantine/core/styles`, /\.css$/, undefined],
  ['daisyUI', `${CORPUS}/daisyui`, /\.css$/, undefined],
  ['Bulma', `${CORPUS}/bulma/css`, /bulma\.css$/, undefined],
  ['Pico', `${CORPUS}/@picocss/pico/css`, /pico(\.colors)?\.css$/, undefined],
] as const;

test.each(SOURCES)('%s: no report and no changed byte', (_, folder, pattern, syntax) => {
  const files: string[] = filesIn(folder, pattern);
  expect(files.length).toBeGreaterThan(0);
  for (const from of files) {
    // postcss-less stumbles on some comments.
    const text = readFileSync(from, 'utf8').replace(/^\/\/.*/gm, '');
    const run = (plugin: postcss.AcceptedPlugin) => postcss([plugin]).process(text, { from, syntax, map: false });
    const result = run(truehue());
    expect.soft(result.warnings().map(String)).toEqual([]);
    expect.soft(result.css === run(() => {}).css, from).toBe(true);
  }
});

test.each(SOURCES.filter(([, , , syntax]) => syntax))(
  '%s: a spoiled hex is still reported',
  (_, folder, pattern, syntax) => {
    const pick = createPicker(2);
    let [planted, found] = [0, 0];
    for (const from of filesIn(folder, pattern)) {
      const text = readFileSync(from, 'utf8').replace(/\/\*[^]*?\*\/|(?<![:"'\w])\/\/.*/g, '');
      const spoiled = text.replace(
        /(?<=[:,(] *)#(?:[\da-f]{3}){1,2}(?=[;,)]| !)/gi,
        (hex) => (planted++, spoil(hex, pick)),
      );
      if (spoiled !== text) found += postcss([truehue()]).process(spoiled, { from, syntax }).warnings().length;
    }
    // postcss-less takes some nested mixins apart, and their defaults are lost.
    expect(found).toBeGreaterThanOrEqual(Math.floor(planted * 0.9));
  },
);

test('at least 97% of planted typos are reported, in every group', () => {
  plantInCss().forEach((declarations: string[], group: number) => {
    const missed = declarations.filter(
      (each) => !postcss([truehue()]).process(`a{${each}}`, { from: undefined }).warnings().length,
    );
    expect(declarations.length).toBeGreaterThan(100);
    expect.soft(missed.length / declarations.length, `${GROUPS[group]}: ${missed.join('\n')}`).toBeLessThan(0.03);
  });
});
