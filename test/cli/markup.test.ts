import { describe, expect, it } from 'vitest';
import { factsOf } from '../support/table.js';

async function inspect(path: string, source: string) {
  const { reports, definitions, references, unreadKinds, status } = await factsOf(path, source);
  const faults = reports.filter(({ kind }) => kind !== 'unreadable');
  return {
    marked: [
      ...new Map(faults.map(({ start, end }) => [start, source.replaceAll('\r\n', '\n').slice(start, end)])).values(),
    ],
    unparsed: reports.filter(({ kind }) => kind === 'unreadable').map(({ reason }) => reason),
    unread: unreadKinds,
    isTooDeep: status === 'too deep',
    values: [...definitions, ...references].map((each) => [each.name, 'value' in each ? each.value : undefined]),
  };
}

// `TYPO` stands where a color does.
const PLACES = {
  'a.html': [
    '<p title="é😀"style="color: TYPO">',
    '<P STYLE=color:TYPO>',
    '<td bgcolor=TYPO>',
    '<template><p style="font-family: &quot;A&quot;; color: TYPO"></template>',
    '<meta name="theme-color" content="TYPO">',
    '<style>a::after { content: "😀<b>"; color: TYPO }</style>',
    '<style><!-- a { color: TYPO } --></style>',
    '<script type="module">a.style.color = "TYPO"</script>',
    '<script type="text/babel">a = <p style={{ color: "TYPO" }} /></script>',
    '<script type="text/x-template"><p style="color: TYPO"></p></script>',
    '<p style="width: {{ size("a") }}px; color: TYPO">',
    '<p <?php if ($a) { ?>hidden<?php } ?> style="color: TYPO">',
    '<style>{% if a %}\na { top: {{ b }}; color: TYPO }\n{% endif %}</style>',
    '<script>let a = <%= b %>; c.style.color = "TYPO"</script>',
    `<p [style.color]="a ? 'TYPO' : b">`,
    `<p [style.backgroundColor]="'TYPO'">`,
    `<p [ngStyle]="{ 'background-color': 'TYPO' }">`,
    `<svg:path [attr.fill]="'TYPO'" />`,
    `<app-icon [color]="'TYPO'" />`,
    `<path attr.fill="{{ a ? 'TYPO' : b }}" />`,
    '@if (a<b) { <p style="color: TYPO"></p> }',
    `<p :style="a &amp;&amp; { color: 'TYPO' }">`,
    '<p x-bind:style="`color: TYPO; top: ${a}`">',
    '<body vlink="TYPO">',
    `<p onmouseover="this.style.color = 'TYPO'; a();">`,
    `<p (click)="a(); b.style.color = 'TYPO'">`,
    '<p class="a bg-[TYPO]">',
  ],
  'a.svg': [
    '<svg><style/><title/><path fill="TYPO"/></svg>',
    '<svg><style><![CDATA[ a > b { fill: TYPO } ]]></style></svg>',
    '<svg><style>a &gt; b { fill: TYPO }</style></svg>',
    '<svg:svg><svg:style>a { fill: TYPO }</svg:style></svg:svg>',
    '<path style="fill:TYPO icc-color(a, 0, 1, 1, 0)"/>',
    '<animate attributeName="fill" values="red; TYPO;blue" fill="freeze"/>',
    '<set attributeName="stop-color" to="TYPO"/>',
  ],
  'a.vue': [
    '<template><p title="😀" style="color: TYPO" /></template>',
    `<template><p v-if="a &lt; b" :style="[{ color: 'TYPO' }]" /></template>`,
    `<template><path v-bind:fill="a ? 'TYPO' : b" /></template>`,
    `<template><p @click="a(); b.style.color = 'TYPO'" /></template>`,
    '<script setup lang="ts">const color: string = "TYPO"</script>',
    '<style lang="scss">// a\na { top: v-bind(b); color: TYPO }</style>',
  ],
  'a.svelte': [
    '<p title="😀" style="top: {a}px; color: TYPO" on:click={() => b} />',
    `<p style="color: {a ? 'TYPO' : b}"></p>`,
    '<p style:color="TYPO"></p>',
    `<p style:color|important={a ? 'TYPO' : b}></p>`,
    '<Card --text-color="TYPO" />',
    '<script lang="ts" generics="A extends B<C>">let color: string = "TYPO"</script>{a as string}',
    '{#snippet a()}{#each b as c}{:else}<path fill="TYPO" />{/each}{/snippet}',
    `{#if a}{@const color = 'TYPO'}{/if}`,
    '<style lang="scss">$a: 1; // b\na { color: TYPO }</style>',
    '<svelte:head><style>a { color: TYPO }</style></svelte:head>',
  ],
  'a.astro': [
    '<p title="é😀&amp;" style="color: TYPO" />',
    '<path fill=TYPO />',
    `<p style={{ color: a && 'TYPO' }} />`,
    '<p style=`color: TYPO; top: ${a}` />',
    `<p class:list={['a', { 'bg-[TYPO]': b }]} />`,
    '<table>{a.map((b) => <tr style="color: TYPO"><td>é</td></tr>)}</table>',
    `{[{ color: 'TYPO' }].map((a) => <p>{a}</p><br>)}`,
    `<style define:vars={{ textColor: 'TYPO' }}></style>`,
    '<style lang="scss">a { &:hover { color: TYPO } }</style>',
    '<script>(a as HTMLElement).style.color = "TYPO"</script>',
  ],
};

describe.each(Object.entries(PLACES))('%s', (path, places) => {
  it.each(places)('finds a typo in %s', { timeout: 30_000 }, async (place) => {
    const withColor = (color: string) => `<!-- é😀 -->\n\n${place.replace('TYPO', color)}\n`.replaceAll('\n', '\r\n');
    expect(await inspect(path, withColor('#ff00f'))).toMatchObject({ marked: ['#ff00f'], unparsed: [] });
    expect(await inspect(path, withColor('#ff00ff'))).toMatchObject({ marked: [], unparsed: [] });
  });

  it('skips deep nesting', { timeout: 30_000 }, async () => {
    expect((await inspect(path, '<div>'.repeat(100_000))).isTooDeep).toBe(true);
  });
});

it('takes no element without an end tag for nesting', async () => {
  expect((await inspect('a.html', '<br><li><g/><b></b>'.repeat(600))).isTooDeep).toBe(false);
});

it('checks what comes before an open brace in Astro', async () => {
  expect((await inspect('a.astro', '<p style="color: #ff00f" /><p>{')).marked).toEqual(['#ff00f']);
});

it('reads the frontmatter of Astro', async () => {
  const source = '---\r\n// 😀\r\nconst color: string = "#ff00f";\r\nif (a && b) return c;\r\n---\r\n<p />';
  expect(await inspect('a.astro', source)).toMatchObject({ marked: ['#ff00f'], unparsed: [] });
});

it.each([
  ['a.html', '<p style="color: {{ a }}; background: #<%= b %>; fill: rgb(<?= $c ?>); stroke: %COLOR%; outline: ${d}">'],
  ['a.html', '<p style="{% if a %}color: red{% else %}color: blue{% endif %}" bgcolor="*|BG|*" color="{c}">'],
  ['a.html', '<path fill="{% if a %} red {% else %} blue {% endif %}" stroke="@Model.Color" />'],
  ['a.html', `<path fill="{{ 'brand' | theme }}" style="color: &#35;ff0000; fill: re&#100;" />`],
  ['a.html', '<script>a = {% if b %} 1 {% else %} 2 {% endif %};</script><style>{{ css | safe }} a {}</style>'],
  [
    'a.html',
    '<script type="application/json">{"color": "#ff00f"}</script><script type="x-shader/x-vertex">a b</script>',
  ],
  ['a.html', '<!-- <p style="color: rde"> --><textarea><p style="color: rde"></textarea>'],
  ['a.html', `<button mat-button color="warn" [color]="a ? 'primary' : 'accent'" [style.width.px]="'1'">`],
  ['a.svg', '<svg><sodipodi:namedview pagecolor="#ff00f"/><path fill="url(#a) none" stroke="&ink;"/></svg>'],
  ['a.vue', '<i18n>{ "color": "#ff00f" }</i18n><style>a { color: v-bind("theme.color") }</style>'],
  ['a.svelte', '{@html `<style>${a}</style>`}<p style="color: #{a}; fill: rgb({b})" style:color></p>'],
  ['a.astro', '<script type="application/ld+json" set:html={a} /><style is:global></style>'],
])('reports nothing in %s: %s', async (path, source) => {
  expect(await inspect(path, source)).toMatchObject({ marked: [], unparsed: [], unread: [] });
});

it.each([
  ['a.html', '<p [style.--inkColor]="a">', undefined],
  ['a.html', `<p [style.--inkColor]="'red'">`, 'red'],
  ['a.html', '<p style="--inkColor: {{a}}">', undefined],
  ['a.svelte', '<p style:--inkColor={a}></p>', undefined],
  ['a.svelte', '<Card --inkColor="red" />', 'red'],
  ['a.astro', '<style define:vars={{ inkColor }}></style>', undefined],
])('notes the custom property in %s: %s', async (path, source, text) => {
  expect((await inspect(path, source)).values).toContainEqual(['--inkColor', text]);
});

it.each(['a.vue', 'a.svelte'])('counts the blocks of %s that have no reader', async (path) => {
  const source = `<script lang="coffee">a = -> 1</script>\n<template lang="pug">p {a b}</template>\n<style lang="stylus">a\n  top 0</style>`;
  const { unread, unparsed } = await inspect(path, source);
  expect([unread.sort(), unparsed]).toEqual([['.coffee', '.pug', '.styl'], []]);
});

it.each([
  ['a.vue', '<template><p></template>'],
  ['a.svelte', '{#if a}<p>'],
])('names a broken %s, and checks its style', async (path, markup) => {
  const { marked, unparsed } = await inspect(path, `<style>a { color: #ff00f }</style>\n${markup}`);
  expect([marked, unparsed.length]).toEqual([['#ff00f'], 1]);
});

describe('colors in text that only looks like them', () => {
  const options = (...values) => `<select>${values.map((value) => `<option value="${value}">`).join('')}</select>`;
  const image = (attributes) => `data:image/svg+xml,<svg ${attributes}></svg>`;

  it.each([
    ['a.js', `a.html('<b style="color:#FF00000;">' + b + '</b>')`, 1],
    ['a.js', `html += '<b style="background-color:#3r3;">'`, 1],
    ['a.js', `a = '<b style="color:#' + b + '">' + '<style>a { color: #ff' + c`, 0],
    ['a.js', `a = { menuShadow: 'grba(1, 2, 3, 0.2) 0px 8px 24px' }`, 1],
    ['a.js', `a = { name: 'text-shadow', value: '#000 0px 0.03em, ##000 0px 0.05em' }`, 1],
    ['a.js', `a = { name: 'text-shadow', value: '0.04em 0.04em #zff, 0px 0.04em #fff' }`, 1],
    ['a.js', `a = { boxShadow: { side: '1px 0 0 0 ##e6e6e6;', top: '1px 0 0 0 #e6e6e6;' } }`, 1],
    ['a.js', `a = { menuShadow: '#000 0px 1px, #fff 0 2px', note: 'from 1px 2px, see #12' }`, 0],
    ['a.js', `a = { surface: 'bg-#f1f5f90 dark:bg-#232323/50 scrollbar-thumb-color-#4g4242' }`, 2],
    ['a.js', 'a = `bg-#ff0${b} text-#fff`', 0],
    ['a.js', `const imageUrl = '${image('style="fill: rggb(1, 2, 3);"')}'`, 1],
    ['a.js', `const imageUrl = '${image('fill="%23fff" stroke="rgb(1%2C2%2C3)"')}'`, 0],
    ['a.css', `a { background: url('${image('fill="%23fff" stroke="hwite"')}') }`, 1],
    ['a.js', "run(`a.style.backgroundColor = 'transparennt'; a.style.color = '#' + b;`)", 1],
    ['a.js', `a = [{ code: 'el', name: 'greek' }]; b = '#ffffff'`, 0],
    ['a.html', options('#ffffff', '#00800', '#ff0000') + options('#top', '#12'), 1],
    ['a.vue', '<template><p bg="[rgba(var(--x),0.7)]" border="dark:[rgb(1,2,3)]" /></template>', 0],
    ['a.svelte', '<svelte:head><script on:load={() => { a = 1; }} src="//a/b.js"></script></svelte:head>', 0],
  ])('%s: %s', async (path, source, count) => {
    const { marked, unparsed } = await inspect(path, source);
    expect(marked).toHaveLength(count);
    expect(unparsed).toEqual([]);
  });
});

it.each([
  ['a.html', `<input type="color" [value]="a ? 'red' : 'bleu'">`],
  ['a.vue', `<template><input type="color" :value="a ? 'red' : 'bleu'"></template>`],
  ['a.svelte', `<input type="color" value={a ? 'red' : 'bleu'}>`],
  ['a.astro', `<input type="color" value={a ? 'red' : 'bleu'}>`],
])('checks the bound value of a color input in %s', async (path, source) => {
  expect((await inspect(path, source)).marked).toEqual(['red', 'bleu']);
  expect((await inspect(path, source.replace('color', 'text'))).marked).toEqual([]);
});

it.each(['a.html', 'a.vue', 'a.svelte', 'a.astro'])('reads attributes without a value in %s', async (path) => {
  const source = '<template><input type="color" alpha value="#ff000080"><path fill style color /></template>';
  expect(await inspect(path, source)).toMatchObject({ marked: [], unparsed: [] });
});

it('measures the contrast of Svelte’s style directives', async () => {
  expect((await inspect('a.svelte', '<p style:color="#999" style:background="#fff"></p>')).marked).toEqual(['#999']);
});
