// `npm run vsix [-- <target>]`: packs the extension, the built command and the command's dependencies.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';

// oxc-parser is native code, so a .vsix serves one platform. These are VS Code's names for them, and oxc's.
const BINDINGS = {
  'linux-x64': 'linux-x64-gnu',
  'linux-arm64': 'linux-arm64-gnu',
  'alpine-x64': 'linux-x64-musl',
  'alpine-arm64': 'linux-arm64-musl',
  'darwin-x64': 'darwin-x64',
  'darwin-arm64': 'darwin-arm64',
  'win32-x64': 'win32-x64-msvc',
  'win32-arm64': 'win32-arm64-msvc',
};

const here = import.meta.dirname;
const root = resolve(here, '../..');
const server = join(here, 'dist/server');
const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
const versionOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8')).version;

function thisPlatform() {
  const isMusl = process.platform === 'linux' && !process.report.getReport().header.glibcVersionRuntime;
  return `${isMusl ? 'alpine' : process.platform}-${process.arch}`;
}

/** Keeps the clone's layout, so that each package finds the versions that the lockfile chose. */
function copyServer() {
  const packages = run('npm ls --workspace cli --omit dev --all --parseable', root)
    .split(/\r?\n/)
    .map((path) => relative(root, path))
    .filter((path) => path && !/truehue-cli$|@oxc-parser.binding-/.test(path));
  for (const path of ['cli/package.json', 'cli/dist', ...packages])
    cpSync(join(root, path), join(server, path), {
      recursive: true,
      filter: (source) => basename(source) !== 'node_modules',
    });
}

function addBinding(target) {
  const name = `@oxc-parser/binding-${BINDINGS[target]}`;
  const folder = join(server, 'node_modules', name);
  if (target === thisPlatform()) return cpSync(join(root, 'node_modules', name), folder, { recursive: true });
  mkdirSync(folder, { recursive: true });
  const tarball = run(`npm pack ${name}@${versionOf('node_modules/oxc-parser')} --loglevel error`, folder);
  run(`tar -xzf ${tarball} --strip-components=1`, folder);
  rmSync(join(folder, tarball));
}

const target = process.argv[2] ?? thisPlatform();
if (!Object.hasOwn(BINDINGS, target)) {
  console.error(`There is no target ${target}. Choose one of: ${Object.keys(BINDINGS).join(', ')}.`);
  process.exit(2);
}

rmSync(join(here, 'dist'), { recursive: true, force: true });
execSync('npx --no -- tsc -p editors/vscode', { cwd: root, stdio: 'inherit' });
copyServer();
addBinding(target);
cpSync(join(root, 'LICENSE'), join(here, 'LICENSE'));
await createVSIX({
  cwd: here,
  target,
  // The extension has the version of the command in it.
  version: versionOf('cli'),
  updatePackageJson: false,
  packagePath: join(root, `truehue-${target}.vsix`),
  allowMissingRepository: true,
});
