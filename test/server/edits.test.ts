import { describe, expect, test } from 'vitest';
import type { CodeAction, Location, WorkspaceEdit } from 'vscode-languageserver/node';
import { openServer } from '../support/server.js';

const FILES = {
  'theme.css': ':root { --ink: #123; --ink-soft: var(--ink) }\r\n.dark { --ink: #eee; transition: --ink 1s }',
  'a.tsx': "el.style.getPropertyValue('--ink'); <p className='bg-(--ink)' style={{ color: 'var(--ink)' }} />;",
  'a.vue': '<style>a { color: var(--ink) } .b--ink { top: 0 }</style>',
};

describe('a variable', () => {
  test('is found and renamed across languages', async () => {
    const server = await openServer(FILES);
    const file = server.open('a.vue');
    const position = file.after('--in');
    const definitions = await file.ask<Location[]>('definition', { position });
    expect(definitions.map(({ uri, range }) => [uri, range.start])).toEqual(
      [0, 1].map((line) => [server.uriOf('theme.css'), { line, character: 8 }]),
    );
    expect(await file.ask('references', { position, context: { includeDeclaration: false } })).toHaveLength(6);
    expect(server.afterEdit(await file.ask<WorkspaceEdit>('rename', { position, newName: 'pen' }))).toEqual(
      Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, text.replace(/\B--ink(?!-)/g, '--pen')])),
    );
  });

  test.each([
    [{ 'b.ts': 'el.style.color = `var(--i${rest})`;' }, '--pen', 'b.ts builds the name --i* at run time'],
    [{ 'b.css': '@import "kit/a.css";', 'node_modules/kit/a.css': ':root { --ink: red }' }, '--pen', 'in a package'],
    [{ 'truehue.json': '{ "variables": ["--ink"] }' }, '--pen', 'set outside the project'],
    [{}, '--ink-soft', 'already defined, at theme.css:1'],
    [{}, 'a b', 'has only letters'],
  ])('is not renamed with %j to %s', async (more, newName, why) => {
    const file = (await openServer({ ...FILES, ...more })).open('a.vue');
    await expect(file.ask('rename', { position: file.after('--in'), newName })).rejects.toThrow(why);
  });
});

describe('code actions', () => {
  async function actionsAt(
    server: Awaited<ReturnType<typeof openServer>>,
    name: string,
    text: string,
    at: string,
    only: string,
  ) {
    const file = server.open(name, text);
    const range = { start: file.after(at), end: file.after(at) };
    const actions = await file.ask<CodeAction[]>('codeAction', { range, context: { diagnostics: [], only: [only] } });
    await file.close();
    return actions.map(({ edit }) => server.afterEdit(edit)[name]);
  }

  test('repair one finding, or all that are safe, and convert a color', async () => {
    const server = await openServer(FILES);
    const css = 'a { color: hsl(var(--ink)); fill: redd; stroke: rgb(1 2 3, 0.5) }';
    expect((await actionsAt(server, 'b.css', css, 'red', 'quickfix'))[0]).toBe(css.replace('redd', 'red'));
    expect(await actionsAt(server, 'b.css', css, 'a', 'source.fixAll')).toEqual([
      'a { color: var(--ink); fill: redd; stroke: rgb(1, 2, 3, 0.5) }',
    ]);
    expect(await actionsAt(server, 'b.html', '<p class="bg-[#f00]">', '#f', 'refactor')).toContain(
      '<p class="bg-[hsl(0_100%_50%)]">',
    );
  });

  test('silence a line in its own language', async () => {
    const server = await openServer({});
    const cases = [
      ['a.css', 'a {\r\n  _color: #ggg }', '/* _ */\r\n  '],
      ['a.ts', "_el.style.color = '#ggg';", '// _\n'],
      ['a.tsx', "<div>\n  _<p style={{ color: '#ggg' }} />\n</div>;", '{/* _ */}\n  '],
      ['b.tsx', "<p\n_style={{ color: '#ggg' }} />;", '// _\n'],
      ['b.ts', 'css`\n_color: #ggg;`;', '/* _ */\n'],
      ['a.html', '<div>\n_<p style="color: #ggg">', '<!-- _ -->\n'],
      ['a.vue', '<style>\n_a { color: #ggg }</style>', '/* _ */\n'],
      ['a.svelte', "<script>\n_el.style.color = '#ggg';</script>", '// _\n'],
    ];
    for (const [name, text, comment] of cases) {
      const silenced = (await actionsAt(server, name, text.replace('_', ''), '#gg', 'quickfix')).at(-1)!;
      expect(silenced).toBe(text.replace('_', comment.replace('_', 'truehue-disable-next-line valid-color')));
      expect(await server.open(name, silenced).ask('diagnostic')).toMatchObject({ items: [] });
    }
    expect(await actionsAt(server, 'b.html', '<p\nstyle="color: #ggg">', '#gg', 'quickfix')).toEqual([]);
  });
});

test('a rename leaves a flag and an anchor of the same name', async () => {
  const more = { 'b.ts': "spawn('cli', ['--ink']);", 'b.css': 'a { anchor-name: --ink }' };
  const server = await openServer({ ...FILES, ...more });
  const file = server.open('a.vue');
  const edit = await file.ask<WorkspaceEdit>('rename', { position: file.after('--in'), newName: '--pen' });
  expect(Object.keys(server.afterEdit(edit)).sort()).toEqual(Object.keys(FILES).sort());
});
