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
