// node bench/engine-edits.js <application>: the time from an edit to all of the project's findings, beside a cold run.
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import { printTable } from './measure.js';

const { disk, findingsOf, Project, readSettings } = await tsImport('../cli/src/engine/index.ts', import.meta.url);

const EDITS = 30;
const root = resolve(process.argv[2]);
const buffers = new Map();
const fileSystem = { ...disk, read: (path, length) => buffers.get(path) ?? disk.read(path, length) };
const targets = [{ path: root, isFolder: true }];
const project = new Project({ fileSystem, root, cwd: root, settings: readSettings(disk, root), targets });

async function timeToFindings() {
  const startedAt = performance.now();
  const snapshot = await project.snapshot();
  for (const file of snapshot.files.values()) findingsOf(file, snapshot);
  return performance.now() - startedAt;
}

/** Each edit moves all of the file down a line, so that every range in it changes. */
async function medianOfEdits({ path }) {
  const times = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    buffers.set(path, Buffer.from('\n'.repeat(edit) + readFileSync(path, 'utf8')));
    project.change(path);
    times.push(await timeToFindings());
  }
  return times.sort((first, second) => first - second)[EDITS / 2];
}

const cold = await timeToFindings();
const { sources } = await project.snapshot();
const ranked = (kinds, measure) =>
  sources.filter(({ path }) => kinds.test(path)).sort((first, second) => measure(second) - measure(first));
const scripts = ranked(/\.[jt]sx?$/, ({ size }) => size);
const files = {
  'the stylesheet with most definitions': ranked(/css$/, ({ facts }) => facts.definitions.length)[0],
  'the script of median size': scripts[scripts.length >> 1],
  'the largest script': scripts[0],
};
const rows = [['cold run', '', cold.toFixed(0), '1']];
for (const [name, file] of Object.entries(files)) {
  const time = await medianOfEdits(file);
  rows.push([name, relative(root, file.path), time.toFixed(1), `1/${Math.floor(cold / time)}`]);
}
printTable([['edit', 'file', 'ms', 'of the cold run'], ...rows]);
