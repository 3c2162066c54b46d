import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compatibilityPage } from '../scripts/compatibility.js';
import { compile, describeDiagnostics } from '../scripts/compile.js';
import { compilerFor, compilers, isInRange } from '../scripts/compilers.js';
import { read, scratchFolder } from '../scripts/files.js';
import { compileSuites, suites } from '../scripts/matrix.js';

const results = new Map(compilers.map((compiler) => [compiler, compileSuites(compiler)]));

for (const [compiler, errors] of results) {
  for (const suite of suites) {
    const found = describeDiagnostics(errors.get(suite.path) ?? []);
    test(`${suite.path} on ${compiler.version}`, () => {
      if (isInRange(compiler, suite)) assert.ok(found === '', found);
      else assert.ok(found !== '', 'It compiles outside the versions that its header states.');
    });
  }

  test(`no error outside the suites on ${compiler.version}`, () => {
    const strays = [...errors.keys()].filter((file) => !suites.some(({ path }) => path === file));
    assert.deepEqual(strays, []);
  });
}

test('docs/compatibility.md is current', () => {
  assert.ok(read('docs/compatibility.md') === compatibilityPage(results), 'Run `npm run generate`.');
});

test('a run that checks nothing is a failure', () => {
  const folder = scratchFolder('unchecked', { 'fine.ts': 'export {};', 'broken.ts': 'const = ;' });
  const newest = compilerFor('7.1');
  assert.deepEqual(compile(newest, { folder, files: ['fine.ts'] }).diagnostics, []);
  for (const files of [[], ['absent.ts'], ['broken.ts']]) {
    assert.throws(() => compile(newest, { folder, files }), /did not check every file/);
  }
  assert.throws(() => compile({ ...newest, folder }, { folder, files: ['fine.ts'] }), /did not check/);
});
