import { existsSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

export const THEME = `:root {
  --brand: oklch(0.55 0.2 260);
  --accent: #e11d48;
  --surface: #ffffff;
  --on-surface: 222 47% 11%;
  --link: var(--brand);
}

.dark {
  --brand: oklch(0.75 0.13 260);
  --accent: #fb7185;
  --surface: #0f172a;
  --on-surface: 210 40% 96%;
}
`;

export const CARD = `.card {
  color: hsl(var(--on-surface));
  background: var(--surface);
  border-color: hsl(var(--brand));
  outline-color: var(--acent);
  caret-color: var(--link);
  accent-color: #16a34a;
}
`;

export const BADGE = `export const Badge = () => (
  <b style={{ color: 'var(--brand)', borderColor: '#f59e0b' }} />
);
`;

/** A folder outside the checkout, with a project in `shop/` that has installed nothing. */
export function writeProject(more: Record<string, string> = {}): { home: string; project: string } {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'truehue-')));
  const project = join(home, 'shop');
  mkdirSync(project);
  const files = { 'package.json': '{}', 'theme.css': THEME, 'card.css': CARD, 'badge.jsx': BADGE, ...more };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  return { home, project };
}

/** An environment in which `program` keeps its files in `home`, and finds the Node that came with it. */
export function environmentFor(program: string, home: string, ...folders: string[]): NodeJS.ProcessEnv {
  const path = (process.env.PATH ?? '').split(delimiter);
  const found = path.map((folder) => join(folder, program)).find((file) => existsSync(file));
  if (!found) throw new Error(`No ${program} found: put it on PATH. conda-forge has it.`);
  return { HOME: home, LANG: 'C.UTF-8', PATH: [...folders, dirname(found), ...path].join(delimiter) };
}
