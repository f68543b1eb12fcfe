import { expect, test } from 'vitest';
import { openTable } from '../support/table.js';

const rulesIn = async (files: Record<string, string>) =>
  (await openTable(files).findings()).map(({ severity, rule }) => `${severity} ${rule}`);
const ERROR = ['error usable-color'];

const JSX = "<p style={{ color: 'teal !important' }} />";

test.each<[Record<string, string>, string[]]>([
  [{ 'a.jsx': JSX }, ERROR],
  [{ 'a.jsx': JSX, 'package.json': '{ "dependencies": { "vue": "3" } }' }, []],
  [{ 'a.astro': JSX }, []],
  [{ 'a.vue': `<template><p :style="{ color: 'teal !important' }" /></template>` }, []],
  [{ 'a.html': `<p [style.color]="'teal !important'" [ngStyle]="{ color: 'teal !important' }"></p>` }, []],
  [{ 'a.html': `<p onclick="event.target.style.color = 'teal;'"></p>` }, ERROR],
])('a priority or a semicolon in %j', async (files, expected) => expect(await rulesIn(files)).toEqual(expected));

const IMAGE = "data:image/svg+xml,<svg><path fill='#06c'/></svg>";
const ADDRESS = `url("${IMAGE}")`;

test.each([
  ['a.css', `a { background: ${ADDRESS} #fff }`, ERROR],
  ['a.scss', `a { --icon: ${ADDRESS} }`, ERROR],
  ['a.html', `<link rel="icon" href="${IMAGE}">`, ERROR],
  ['a.html', `<p style='mask: url("data:image/svg+xml,<svg fill=%22#06c%22></svg>")'></p>`, ERROR],
  ['a.vue', `<template><img src="${IMAGE}"></template>`, ERROR],
  ['a.js', `show("${IMAGE}")`, ['warning usable-color']],
  [
    'a.scss',
    `$icon: ${ADDRESS}; a { mask: escape-svg(${ADDRESS}); --a: #{escape-svg(${ADDRESS})}; @include b(${ADDRESS}) }`,
    [],
  ],
  ['a.scss', `a { mask: ${ADDRESS.replace('#06c', '#{$ink}')} }`, []],
  ['a.less', `@icon: ${ADDRESS};`, []],
])('a # in an image in %s: %s', async (name, text, expected) =>
  expect(await rulesIn({ [name]: text })).toEqual(expected),
);
