import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  unlinkSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { compilers } from '../harness/compilers.js';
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
  link(folder, borrowed);
  return folder;
}

/** Makes some of our dev dependencies those of the project in `folder`. */
export function link(folder: string, borrowed: Record<string, string>): void {
  for (const [name, ours] of Object.entries(borrowed)) {
    const path = join(folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(root, 'node_modules', ours), path, 'junction');
  }
}

export const borrow = (...names: string[]) => Object.fromEntries(names.map((name) => [name, name]));

export const fixture = (name: string) => read(`type-tests/package/fixtures/${name}`);

/** The command runs with each compiler in turn as the project's `typescript`. */
function assertExplains(folder: string): void {
  writeFiles(folder, {
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": [], "lib": ["ES2022"] } }',
    'tags.ts': read('docs/examples/broken/tags.ts'),
  });
  assert.match(npm(['exec', '--no', '--', 'inferkit', 'cause', 'too-narrow'], folder), /useState/);
  for (const compiler of compilers) {
    link(folder, { typescript: basename(compiler.folder) });
    const bin = join(folder, 'node_modules/inferkit', JSON.parse(read('package.json')).bin.inferkit);
    const { stdout, status } = spawnSync(process.execPath, [bin, 'explain', '--json'], {
      cwd: folder,
      encoding: 'utf8',
    });
    const { typescript, findings } = JSON.parse(stdout);
    assert.deepEqual(
      [status, typescript.slice(0, 3), findings[0].cause, findings[0].fixes.length],
      [1, compiler.version, 'too-narrow', 1],
    );
    unlinkSync(join(folder, 'node_modules/typescript'));
  }
}

export function assertInstallsAlone(source: string): void {
  const folder = install(source);
  writeFiles(folder, { 'identity.mjs': fixture('identity.mjs') });
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.')),
    ['inferkit'],
  );
  assert.equal(run(process.execPath, ['identity.mjs'], folder), 'import: 12 exports\nrequire: 12 exports\n');
  assertExplains(folder);
}
