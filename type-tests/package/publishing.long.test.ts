// Both routes of docs/publishing.md, as the user of such a library meets them under pnpm.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../harness/compile.js';
import { compilerFor, compilers, type Compiler } from '../harness/compilers.js';
import { exportedNames } from '../harness/exports.js';
import { read } from '../harness/files.js';
import { PUBLISHING, WITH_DOM } from '../harness/project.js';
import { bundling, depending, installedWithPnpm } from './publisher.js';
import { application, library, signatures } from './signatures.js';

const names = Object.keys(signatures);

/** The exports of the application that have an error. A flag makes the compiler run under its limits. */
function failing(compiler: Compiler, folder: string): string[] {
  const lines = read(`${folder}/main.ts`).split('\n');
  const options = { ...WITH_DOM, ...PUBLISHING, skipLibCheck: false, skipDefaultLibCheck: true };
  const { diagnostics } = compile(compiler, { folder, files: ['main.ts'], options }, ['--noErrorTruncation']);
  const where = diagnostics.map(({ file, line, message }) =>
    file === 'main.ts' ? (/const (\w+)/.exec(lines[line - 1])?.[1] ?? message) : `${file}: ${message}`,
  );
  return [...new Set(where)];
}

test('every exported type stands in a signature', () =>
  assert.deepEqual(
    names.toSorted(),
    exportedNames()
      .filter((name) => /^[A-Z]/.test(name))
      .sort(),
  ));

for (const [route, build] of Object.entries({ depending, bundling })) {
  const folder = installedWithPnpm(build(library(names)), application);
  for (const compiler of compilers) {
    test(`${route}, with the re-exports: the application publishes on ${compiler.version}`, () =>
      assert.deepEqual(failing(compiler, folder), []));
  }
}

test('a bundle does not import inferkit', () =>
  assert.doesNotMatch(bundling(library([])).declarations, /^import .* from 'inferkit/m));

// Only a type that waits for its arguments sheds its name, and these have to be usable while generic.
const WRITTEN_BY_NAME = `Guard Assertion WithThis Correlated
  TypeToken Invariant Covariant Contravariant CompileError Template ConstrainedTemplate
  Define ExhaustiveList ComponentFactory Refinement Factory RecordFactory ListFactory UnionCall Pipe Flow Compose
  Wrapper WrapperWith InjectProps GenericMemo GenericForwardRef GenericLazy`.split(/\s+/);

const bare = installedWithPnpm(depending(library([])), application);
for (const compiler of compilers) {
  test(`with no re-export, only the listed known results need a name, on ${compiler.version}`, () =>
    assert.deepEqual(
      failing(compiler, bare)
        .filter((name) => !name.startsWith('generic_'))
        .sort(),
      WRITTEN_BY_NAME.map((name) => `known_${name}`).sort(),
    ));
}

const companions = [...read('docs/publishing.md').matchAll(/^\| (`.*?) +\| `(\w+)` +\|$/gm)].map(
  ([, users, companion]) => ({ users: users.match(/\w+/g)!, companion }),
);

test('the table on the page lists every type that a generic result needs beside its own', () => {
  const others = names.filter((name) => !companions.some(({ companion }) => companion === name));
  const needy = failing(compilerFor('7.1'), installedWithPnpm(depending(library(others)), application));
  assert.deepEqual(
    [...new Set(needy.map((name) => name.split('_')[1]))].sort(),
    companions.flatMap(({ users, companion }) => [...users, companion]).sort(),
  );
});

test('a bundled Wrapper without Wrapped cannot be published from generic code', () => {
  const source = "import type { Wrapper } from 'inferkit'; export declare const memo: Wrapper;";
  const main =
    "import { memo } from 'library';\nexport const wrap = <F extends () => void>(fn: F) => memo(fn);";
  const errors = (more: string) =>
    failing(compilerFor('7.1'), installedWithPnpm(bundling(source + more), { 'main.ts': main }));
  assert.deepEqual(errors(''), ['wrap']);
  assert.deepEqual(errors("export type { Wrapped, Wrapper } from 'inferkit';"), []);
});
