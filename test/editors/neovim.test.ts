import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { environmentFor, writeProject } from './project.js';

const { home, project } = writeProject({
  'emoji.css': 'a::after { content: "🎨🎨"; color: #ff00f; }\r\n',
});
const socket = join(home, 'nvim.sock');
const env = environmentFor('nvim', home, join(home, 'bin'));
let neovim: ChildProcess;

/** Runs the body of a Lua function in Neovim, and gives what it returns. */
function lua<Result>(body: string): Result {
  writeFileSync(join(home, 'step.lua'), body);
  const step = `json_encode([luaeval('dofile(_A)', '${join(home, 'step.lua')}')])`;
  const args = ['--clean', '--headless', '--server', socket, '--remote-expr', step];
  return JSON.parse(execFileSync('nvim', args, { env, encoding: 'utf8', timeout: 60_000 }))[0];
}

/** Shows a file, with the cursor on the first `text` in it. */
function open(name: string, text = ''): void {
  lua(`
    vim.cmd.buffer(vim.fn.bufadd('${name}'))
    assert(vim.wait(30000, function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end), 'No server attached.')
    vim.fn.cursor(1, 1)
    vim.fn.search([[\\V${text}]], 'c')`);
}

const diagnostics = (name: string): string[] =>
  lua<string[]>(`
    local buffer = vim.fn.bufnr('${name}')
    return vim.tbl_map(function(found)
      local text = vim.api.nvim_buf_get_text(buffer, found.lnum, found.col, found.end_lnum, found.end_col, {})
      return found.source .. ' ' .. found.code .. ' ' .. text[1]
    end, vim.diagnostic.get(buffer))`).sort();

const textOf = (name: string): string => lua(`return table.concat(vim.fn.getbufline('${name}', 1, '$'), '\\n')`);

const soon = <Value>(read: () => Value) => expect.poll(read, { timeout: 30_000, interval: 100 });

beforeAll(async () => {
  mkdirSync(join(home, 'bin'));
  symlinkSync(resolve('cli/dist/cli.js'), join(home, 'bin/truehue'));
  const [, setUp] = /```lua\n(.*?)```/s.exec(readFileSync('docs/editor.md', 'utf8'))!;
  writeFileSync(join(home, 'init.lua'), setUp);
  const args = ['--headless', '-n', '-u', join(home, 'init.lua'), '--listen', socket];
  neovim = spawn('nvim', args, { cwd: project, env, stdio: 'ignore' });
  while (!existsSync(socket) && neovim.exitCode === null) await new Promise((next) => setTimeout(next, 20));
});

afterEach(() => {
  lua(`
    for _, buffer in ipairs(vim.fn.getbufinfo({ bufmodified = 1 })) do
      vim.api.nvim_buf_call(buffer.bufnr, function() vim.cmd('silent undo 0') end)
    end`);
});

afterAll(async () => {
  if (neovim.kill()) await once(neovim, 'exit');
  rmSync(home, { recursive: true, maxRetries: 5 });
});

const IN_CARD = ['truehue defined-variable --acent', 'truehue valid-variable hsl(var(--brand))'];

test('findings are diagnostics', async () => {
  open('card.css');
  await soon(() => diagnostics('card.css')).toEqual(IN_CARD);
});

test('a range is right after emoji', async () => {
  open('emoji.css');
  await soon(() => diagnostics('emoji.css')).toEqual(['truehue valid-color #ff00f']);
});

test('an unsaved edit to the theme updates another buffer', async () => {
  open('card.css');
  await soon(() => diagnostics('card.css')).toEqual(IN_CARD);
  open('theme.css');
  lua(`vim.fn.append(1, '  --acent: teal;')`);
  await soon(() => diagnostics('card.css')).toEqual(IN_CARD.slice(1));
  lua(`vim.cmd('silent undo')`);
  await soon(() => diagnostics('card.css')).toEqual(IN_CARD);
});

test('variables and literals are painted in their colors', async () => {
  open('card.css');
  const painted = (): Record<string, string> =>
    lua(`
      local painted = vim.empty_dict()
      for _, mark in ipairs(vim.api.nvim_buf_get_extmarks(0, -1, 0, -1, { details = true, type = 'highlight' })) do
        local _, row, column, details = unpack(mark)
        local color = details.hl_group and vim.api.nvim_get_hl(0, { name = details.hl_group }).bg
        if color then
          painted[vim.api.nvim_buf_get_text(0, row, column, details.end_row, details.end_col, {})[1]] = ('#%06x'):format(color)
        end
      end
      return painted`);
  await soon(painted).toMatchObject({
    'hsl(var(--on-surface))': '#0f1729',
    'var(--surface)': '#ffffff',
    '#16a34a': '#16a34a',
  });
});

test('hover shows the value in each theme', async () => {
  open('card.css', '--surface');
  lua('vim.lsp.buf.hover()');
  const floating = (): string =>
    lua(`
      local window = vim.b.lsp_floating_preview
      return window and table.concat(vim.fn.getbufline(vim.fn.winbufnr(window), 1, '$'), '\\n') or ''`);
  await soon(floating).toMatch(/#ffffff.*#0f172a/s);
  lua(`vim.cmd('fclose!')`);
});

test('completion offers the variables of another file in a script', async () => {
  open('badge.jsx', '--brand');
  const labels = (): string[] =>
    lua(`
      local client = vim.lsp.get_clients({ bufnr = 0 })[1]
      local place = vim.lsp.util.make_position_params(0, client.offset_encoding)
      local result = client:request_sync('textDocument/completion', place, 30000, 0).result or {}
      return vim.tbl_map(function(item) return item.label end, result.items or result)`);
  await soon(labels).toEqual(expect.arrayContaining(['--accent', '--surface']));
});

test('definition leads from a script to the theme', async () => {
  open('badge.jsx', '--brand');
  lua('vim.lsp.buf.definition({ on_list = function(list) vim.g.places = list.items end })');
  const places = (): string[] =>
    lua(
      `return vim.tbl_map(function(at) return vim.fs.basename(at.filename) .. ':' .. at.lnum end, vim.g.places or {})`,
    );
  await soon(places).toEqual(['theme.css:2', 'theme.css:10']);
});

test('rename reaches every language', async () => {
  open('card.css', '--brand');
  lua(`vim.lsp.buf.rename('--primary')`);
  await soon(() => textOf('badge.jsx')).toContain(`'var(--primary)'`);
  expect(textOf('card.css')).toContain('hsl(var(--primary))');
  expect(textOf('theme.css').match(/--primary|--brand/g)).toEqual(['--primary', '--primary', '--primary']);
});

test.each(['quickfix', 'source.fixAll.truehue'])('a code action of the kind %s repairs the text', async (kind) => {
  open('card.css', 'hsl(var(--brand');
  await soon(() => diagnostics('card.css')).toEqual(IN_CARD);
  lua(`
    vim.ui.select = function(choices, _, choose) choose(choices[1]) end
    vim.lsp.buf.code_action({ context = { only = { '${kind}' } } })`);
  await soon(() => textOf('card.css')).toContain('border-color: var(--brand);');
  await soon(() => diagnostics('card.css')).toEqual(IN_CARD.slice(0, 1));
});
