// The projects that a release's command is run on. A release keeps its own copy, so these may change.
import type { Files } from '../test/release/command-record.js';

const lines = (...texts: string[]): string => `${texts.join('\n')}\n`;

const SCRIPTS = {
  'src/App.tsx': lines(
    `import styled from 'styled-components';`,
    `export const Typo = () => <p style={{ border: '1px solid rde' }} />;`,
    `export const Faint = () => <p style={{ color: '#999', background: 'white' }}>a</p>;`,
    `export const Classes = () => <p className="hover:bg-[#ff00f] text-(--missing) bg-[var(--ink)]" />;`,
    `export const Dot = () => <circle fill="rgb(0 0)" />;`,
    `export const Picker = () => <input type="color" defaultValue="red" />;`,
    `export const Link = () => <a style={{ color: 'var(--primry)' }} />;`,
    'export const Note = styled.p`color: rbga(0, 0, 0, 0.5);`;',
  ),
  'src/Native.jsx': lines(
    `import { Text } from 'react-native';`,
    `export const Label = () => <Text style={{ color: 'oklch(1 0 0)' }} />;`,
  ),
  'src/calls.ts': lines(
    `import { color, darken, tryColor } from 'truehue';`,
    `export const veil = color('navy').alpha(0.2).toHex();`,
    `export const hover = darken('teal', 10);`,
    `const ink = color('gray');`,
    `ink.lighten(0.1);`,
    `export const isSame = ink.invert() === ink;`,
    `if (tryColor(location.hash)) console.log(ink);`,
    `color('tael');`,
  ),
  'src/canvas.js': lines(
    `context.fillStyle = 'var(--primary)';`,
    `context.strokeStyle = '#12345g';`,
    `const accent = '#f00';`,
    'export const faint = `${accent}80`;',
    `export const linkColor = 'ff0000';`,
  ),
  'src/card.component.ts': lines(
    `import { Component } from '@angular/core';`,
    `@Component({`,
    '  template: `<p style="color: blakc">a</p>`,',
    '  styles: [`p { color: #ff00f }`],',
    `})`,
    `export class Card {}`,
  ),
};

const STYLESHEETS = {
  'styles/theme.css': lines(
    ':root {',
    '  --primary: oklch(0.55 0.2 260);',
    '  --ink: 222 47% 11%;',
    '  --gap: 4px;',
    '  --card: #ffffff;',
    '  --card-foreground: #aaaaaa;',
    '  --first: var(--second);',
    '  --second: var(--first);',
    '}',
    '.card { color: var(--card-foreground); background: var(--card) }',
  ),
  'styles/variables.css': lines(
    'a { color: var(--primry) }',
    'b { color: hsl(var(--primary)) }',
    'i { color: var(--ink) }',
    'u { color: hsl(var(--ink), 0.5) }',
    's { color: var(--primary)80 }',
    'p { color: var(--first) }',
    'q { color: var(--gap) }',
  ),
  'styles/typos.css': lines(
    'a { color: #ff000o }',
    'b { color: #ff000o }',
    'i { border: 1px solid rgb(1,',
    '    2) }',
    'u { color: color(red l(44%)) }',
    's { color: green #f00 }',
    // A baseline keeps only the start of a long text.
    `p { color: color-mix(in oklch, ${'rebeccapurple 5%, '.repeat(12)}rgb(1 2)) }`,
  ),
  'styles/windows.css': 'a {\r\n  color: rgb(1,\r\n    2);\r\n}\r\n',
  'styles/unclosed.css': lines('a { color: red'),
  'styles/nested.scss': lines('$link-color: #ff00f;', 'a { b { color: grene } }'),
  'styles/nested.less': lines('@link-color: #ff00f;', 'a { b { color: grene } }'),
};

const MARKUP = {
  'src/Card.vue': lines(
    `<script setup>const linkColor = '#ff00f';</script>`,
    `<template><p :style="{ color: 'blakc' }">a</p></template>`,
    '<style>p { color: var(--primry) }</style>',
  ),
  'src/Card.svelte': lines(
    `<script>const linkColor = '#ff00f';</script>`,
    '<p style:color="blakc">a</p>',
    '<style>p { color: var(--ink) }</style>',
  ),
  'src/Card.astro': lines('---', `const linkColor = '#ff00f';`, '---', '<p style="color: blakc">a</p>'),
  'index.html': lines(
    '<meta name="theme-color" content="#ff00f">',
    '<p style="color: #999; background: white">a</p>',
    '<style>p { color: blakc }</style>',
  ),
  'logo.svg': lines('<svg xmlns="http://www.w3.org/2000/svg"><circle fill="#ff00f" /></svg>'),
};

const DATA = {
  'site.webmanifest': lines('{ "theme_color": "#ff00f" }'),
  'colors.tokens.json': lines(
    '{ "color": { "$type": "color",',
    '  "typo": { "$value": "#ff00f" },',
    '  "alias": { "$value": "{color.gone}" },',
    '  "short": { "$value": { "colorSpace": "srgb", "components": [1, 0] } }',
    '} }',
  ),
};

export const PROJECTS = {
  empty: {},
  clean: { 'a.css': lines('a { color: currentColor }') },
  warning: { 'a.jsx': lines(`<p style={{ color: '#999', background: 'white' }}>a</p>;`) },
  error: { 'a.css': lines('a { color: #ff000o }') },
  /** Every rule, and every language. */
  mistakes: { 'package.json': '{}\n', ...SCRIPTS, ...STYLESHEETS, ...MARKUP, ...DATA },
  tailwind: { 'app.css': '@import "tailwindcss";\n', 'index.html': '<p class="text-white-700">a</p>\n' },
  /** What an annotation must escape, and a finding of several lines. */
  annotations: {
    'a,b 100%.css': lines('a { color: #ff000o }', 'b { color: color(red', '  l(44%)) }'),
    'src/a.jsx': lines(`<p style={{ color: '#999', background: 'white' }}>a</p>;`),
  },
  /** Each setting changes what is found here. */
  settings: {
    'package.json': '{}\n',
    'legacy/a.css': lines('a { color: tael }'),
    'src/a.stories.css': lines('a { color: tael }'),
    'src/names.css': lines('a { color: brand }', 'b { color: accent }'),
    'src/variables.css': lines(
      ':root { --ink: 222 47% 11% }',
      'a { color: var(--outer) }',
      'b { color: var(--host-link) }',
      'i { color: var(--ink) }',
    ),
    'src/a.jsx': lines(
      `import { darken } from 'truehue';`,
      `<Lamp glow="nonsense" />;`,
      `paint('nonsense');`,
      `<p style={{ color: '#999', background: '#fff' }}>fails AA</p>;`,
      `<p style={{ color: '#666', background: '#fff' }}>fails only AAA</p>;`,
      `<p style={{ color: '#888', background: '#000' }}>passes AA, but not by APCA</p>;`,
      `context.fillStyle = 'inherit';`,
      `export const hover = darken('teal', 10);`,
    ),
  },
  comments: {
    'a.css': lines(
      ':root { --ink: 222 47% 11% }',
      '/* truehue-disable-next-line */',
      'a { color: tael; fill: var(--missing) }',
      'b { color: tael }',
      '/* truehue-disable-next-line valid-color -- not defined-variable */',
      'i { color: tael; fill: var(--missing) }',
      '/* truehue-disable-next-line defined-variable, valid-variable */',
      'u { color: tael; fill: var(--missing); stroke: var(--ink) }',
      '/*',
      ' * truehue-disable-next-line -- a reason alone',
      ' */',
      's { color: tael }',
    ),
    'a.scss': lines('// truehue-disable-next-line', 'a { color: tael }'),
    'a.jsx': lines(
      `import { darken } from 'truehue';`,
      '// truehue-disable-next-line usable-color suspicious-call',
      `context.fillStyle = 'inherit'; export const hover = darken('teal', 10);`,
      '<div>',
      '  {/* truehue-disable-next-line readable */}',
      `  <p style={{ color: '#999', background: '#fff' }}>a</p>`,
      '</div>;',
    ),
    'a.html': lines('<!-- truehue-disable-next-line valid-color -->', '<p style="color: tael">a</p>'),
    'a.vue': lines('<template>', '<!-- truehue-disable-next-line -->', '<p style="color: tael">a</p>', '</template>'),
  },
  /** A variable of each form that truehue-env.d.ts knows. */
  variables: {
    'package.json': '{}\n',
    'truehue.json': '{ "variables": ["--host-*", "--outer"] }\n',
    'src/theme.css': lines(
      ':root { --primary: #0066ff; --link: var(--primary); --ink: 222 47% 11%; --shade: 10, 20, 30; --gap: 4px }',
      ':root { --gr\u00fcn: green }',
      'a { color: var(--link); fill: hsl(var(--ink)); stroke: rgba(var(--shade), 0.5); margin: var(--gap) }',
    ),
    'src/theme.js': lines(
      `document.body.style.setProperty('--live', location.hash);`,
      'export const set = (key, value) => document.body.style.setProperty(`--chart-${key}`, value);',
    ),
  },
} satisfies Record<string, Files>;

/** Lines that the compiler takes or refuses by the truehue-env.d.ts of the project `variables`. */
export const DECLARED_PROGRAM = {
  imports: `import { type CssColor, cssColor, cssColors } from 'truehue';`,
  lines: [
    `cssColor('var(--primary)');`,
    `cssColor('var(--gr\u00fcn)');`,
    `cssColor('hsl(var(--ink) / 50%)');`,
    `cssColor('rgba(var(--shade), 0.5)');`,
    `cssColors({ live: 'var(--live)', outer: 'var(--outer)', host: 'var(--host-link)', chart: 'var(--chart-1)' });`,
    `cssColor('var(--other, red)');`,
    `const prop: CssColor = 'var(--link)';`,
    `cssColor('var(--primry)');`,
    `cssColors({ link: 'var(--lnik)' });`,
    `cssColor('var(--ink)');`,
    `cssColor('var(--shade)');`,
    `cssColor('hsl(var(--primary))');`,
  ],
};
