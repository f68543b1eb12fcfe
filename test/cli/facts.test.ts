import { describe, expect, test } from 'vitest';
import { factsOf } from '../support/table.js';

describe('a definition has the range of its name and of its value', () => {
  test.each([
    ['a.css', '/* 😀 */ a { --ink : red }'],
    ['a.css', '@property --ink { syntax: "<color>"; initial-value: red }'],
    ['a.css', 'a { @apply [--ink:red] }'],
    ['a.css', 'a { --ink: red; b {'],
    ['a.css', '/* todo\na { --ink: red }'],
    ['a.scss', 'a { #{--ink}: red }'],
    ['a.less', 'a { --ink: red }'],
    ['a.html', '<p style="top: 0; --ink: red">'],
    ['a.html', '<style>a { --ink: red }</style>'],
    ['a.html', `<p [style.--ink]="'red'">`],
    ['a.tsx', `<p style={{ '--ink': 'red' }} />`],
    ['a.ts', `style.setProperty('--ink', 'red')`],
    ['a.ts', 'css`top: ${top}; --ink: red`'],
    ['a.ts', `style.setProperty('--ink', 'red'); const = 1`],
    ['a.vue', `<template><p :style="{ '--ink': 'red' }" /></template>`],
    ['a.svelte', '<p style:--ink="red"></p>'],
    ['a.astro', '<p style="--ink: red"></p>'],
    ['a.erb', '<p style="--ink: red">'],
  ])('%s: %s', async (name, text) => {
    const { definitions } = await factsOf(name, text);
    const start = text.indexOf('--ink');
    expect(definitions).toMatchObject([
      { name: '--ink', start, end: start + 5, value: 'red', valueStart: text.indexOf('red') },
    ]);
  });
});

test('colors, references and classes have their ranges, and facts are plain data', async () => {
  const text = `<p className="p-2 bg-card" style={{ border: '1px solid rgb(0 0 0)', width: 'var(--w)' }} />; get('--x')`;
  const facts = await factsOf('a.tsx', text);
  expect(facts.colors.map(({ start, end }) => text.slice(start, end))).toEqual(['rgb(0 0 0)']);
  expect(facts.references.map(({ start, end, role }) => `${role} ${text.slice(start, end)}`).sort()).toEqual([
    'read --x',
    'used --w',
  ]);
  expect(facts.classes).toMatchObject([{ text: 'bg-card', start: text.indexOf('bg-') }]);
  expect(structuredClone(facts)).toEqual(facts);
});

test.each([
  ['a.ts', 'run(); /* --ink: red; */'],
  ['a.html', '<pre>--ink: red;</pre>'],
  ['a.css', 'a { content: "--ink: red;" }'],
])('what the tree shows to be no definition is none, in %s: %s', async (name, text) => {
  expect((await factsOf(name, text)).definitions).toEqual([]);
});
