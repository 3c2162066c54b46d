import assert from 'node:assert/strict';
import { basename, dirname } from 'node:path';
import { test } from 'node:test';
import { compile } from './harness/compile.js';
import { compilerFor, compilers } from './harness/compilers.js';
import { scratchFolder } from './harness/files.js';
import { compileSuites, suites, verdicts } from './harness/matrix.js';

// The released programs have tests of their own, in source/.
const current = suites.filter(({ path }) => !path.startsWith('type-tests/released/'));
const results = new Map(compilers.map((compiler) => [compiler, compileSuites(compiler, current)]));

for (const [compiler, errors] of results) {
  for (const [name, problem] of verdicts(compiler, current, errors)) {
    test(name, () => assert.ok(problem === '', problem));
  }
}

test('each pattern has a namesake that pins what goes wrong without the library', () => {
  const namesIn = (folder: string) =>
    suites.filter(({ path }) => dirname(path) === folder).map(({ path }) => basename(path));
  assert.deepEqual(namesIn('type-tests/patterns/plain'), namesIn('type-tests/patterns'));
});

test('a run that checks nothing is a failure', () => {
  const folder = scratchFolder('unchecked', { 'fine.ts': 'export {};', 'broken.ts': 'const = ;' });
  const newest = compilerFor('7.1');
  for (const compiler of [compilerFor('6.0'), newest]) {
    assert.deepEqual(compile(compiler, { folder, files: ['fine.ts'] }).diagnostics, []);
    for (const files of [[], ['absent.ts'], ['broken.ts']]) {
      assert.throws(() => compile(compiler, { folder, files }), /did not check every file/);
    }
    assert.throws(
      () => compile(compiler, { folder, files: ['fine.ts'], options: { strcit: true } }),
      /did not/,
    );
  }
  assert.throws(() => compile({ ...newest, folder }, { folder, files: ['fine.ts'] }), /did not check/);
});
