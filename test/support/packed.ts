import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** A project outside the checkout, with the tarball unpacked into it and the named packages linked beside it. */
export function packedProject(linked: string[] = []) {
  const folder = realpathSync(mkdtempSync(`${tmpdir()}/truehue-`));
  afterAll(() => rmSync(folder, { recursive: true }));
  const run = (command: string, ...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 1e8 });
    if (status !== 0) throw new Error(stdout + stderr);
    return stdout.trim();
  };
  const write = (name: string, text: string) => {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, text);
    return `${folder}/${name}`;
  };

  // Packing a copy without scripts keeps `prepare` from rebuilding dist under the other tests.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  write('source/package.json', JSON.stringify({ ...manifest, scripts: undefined }));
  cpSync('dist', `${folder}/source/dist`, { recursive: true });
  const tarball = run('npm', 'pack', './source', '--silent');
  rmSync(`${folder}/source`, { recursive: true });
  mkdirSync(`${folder}/node_modules/truehue`, { recursive: true });
  run('tar', '-xzf', tarball, '-C', 'node_modules/truehue', '--strip-components=1');
  for (const name of new Set([...Object.keys(manifest.dependencies), ...linked])) {
    mkdirSync(dirname(`${folder}/node_modules/${name}`), { recursive: true });
    symlinkSync(resolve('node_modules', name), `${folder}/node_modules/${name}`);
  }
  write('package.json', '{ "type": "module" }');

  /** Runs an ES module that also has `require`, and returns what it prints. */
  const runModule = (code: string, ...flags: string[]) =>
    run(
      process.execPath,
      ...flags,
      write(
        'main.mjs',
        `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); ${code}`,
      ),
    );
  return { folder, tarball: `${folder}/${tarball}`, run, runModule, write };
}
