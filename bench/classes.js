// node bench/classes.js: `defined-class` beside eslint-plugin-better-tailwindcss, on a generated project.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { COMMAND } from './applications.js';
import { printTable, times } from './measure.js';

const FILES = 300;
const HUES = ['red', 'sky', 'teal', 'zinc', 'rose'];
// Inside the repository, the plugin finds Tailwind.
const scratch = fileURLToPath(new URL('../.scratch', import.meta.url));
mkdirSync(scratch, { recursive: true });
const folder = mkdtempSync(`${scratch}/classes-`);
const write = (name, text) => writeFileSync(`${folder}/${name}`, text);

write('package.json', '{ "devDependencies": { "tailwindcss": "^4" } }');
write('app.css', '@import "tailwindcss";\n@theme { --color-brand: #06f; }');
write(
  'eslint.config.mjs',
  `import tailwind from 'eslint-plugin-better-tailwindcss';
  import typescript from 'typescript-eslint';
  export default [{ files: ['*.tsx'], languageOptions: { parser: typescript.parser }, plugins: { tailwind },
    settings: { 'better-tailwindcss': { entryPoint: 'app.css' } }, rules: { 'tailwind/no-unknown-classes': 'warn' } }];`,
);
for (let file = 0; file < FILES; file++) {
  const rows = Array.from({ length: 20 }, (_, row) => {
    const color = `${HUES[(file + row) % HUES.length]}-${((file * row) % 9) + 1}00`;
    return `<p className="flex gap-${row} px-${file % 12} text-sm bg-${color} hover:text-brand/${row * 5}">{text}</p>`;
  });
  write(
    `c${file}.tsx`,
    `export const C = ({ text }: { text: string }) => <div className="text-white-700">\n${rows.join('\n')}\n</div>;`,
  );
}

const ESLINT = fileURLToPath(new URL('../node_modules/eslint/bin/eslint.js', import.meta.url));
const TOOLS = [
  ['truehue check', [COMMAND, 'check'], (report) => report.length],
  ['eslint-plugin-better-tailwindcss', [ESLINT, '.'], (report) => report.flatMap(({ messages }) => messages).length],
];
const runs = TOOLS.map(() => []);
for (let turn = 0; turn < 3; turn++)
  for (const [at, [, args, count]] of TOOLS.entries()) {
    const start = performance.now();
    const { stdout } = spawnSync(process.execPath, [...args, '--format', 'json'], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
    runs[at].push({ seconds: (performance.now() - start) / 1000, found: count(JSON.parse(stdout)) });
  }
const best = runs.map((all) => all.sort((first, second) => first.seconds - second.seconds)[0]);
printTable([
  ['tool', `dead classes found, of ${FILES}`, 'seconds', 'against the first'],
  ...best.map(({ found, seconds }, at) => [
    TOOLS[at][0],
    `${found}`,
    seconds.toFixed(1),
    times(seconds / best[0].seconds),
  ]),
]);
rmSync(folder, { recursive: true });
