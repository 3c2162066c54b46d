import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { read, root, writeFiles, type Files } from '../harness/files.js';
import { npm, run } from '../harness/run.js';

/** `npm test` packs it before the tests start. */
export const tarball = join(root, `inferkit-${JSON.parse(read('package.json')).version}.tgz`);

const made: string[] = [];
process.on('exit', () => made.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** Outside the repository, so that nothing resolves to its packages by accident. */
export function outsideFolder(files: Files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'inferkit-')));
  made.push(folder);
  writeFiles(folder, files);
  return folder;
}

function install(source: string) {
  const folder = outsideFolder({ 'package.json': '{ "private": true, "type": "module" }' });
  npm(['install', '--prefer-offline', '--no-audit', '--no-fund', source], folder);
  return folder;
}

/** npm takes over a second to start, so each project is a copy of this one. */
let installed: string | undefined;

/** A project that has installed the package. `borrowed` maps a package name to one of our dev dependencies. */
export function consumer(files: Files, borrowed: Record<string, string> = {}) {
  const folder = outsideFolder(files);
  cpSync((installed ??= install(tarball)), folder, { recursive: true });
  for (const [name, ours] of Object.entries(borrowed)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, 'node_modules', ours), link, 'junction');
  }
  return folder;
}

export const borrow = (...names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

export const fixture = (name: string) => read(`type-tests/package/fixtures/${name}`);

export function assertInstallsAlone(source: string): void {
  const folder = install(source);
  writeFiles(folder, { 'identity.mjs': fixture('identity.mjs') });
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.')),
    ['inferkit'],
  );
  assert.equal(run(process.execPath, ['identity.mjs'], folder), 'import: 12 exports\nrequire: 12 exports\n');
}
