import assert from 'node:assert/strict';
import { test } from 'node:test';
import { root } from '../harness/files.js';
import { runPackage } from '../harness/run.js';
import { assertInstallsAlone, borrow, consumer, fixture, tarball } from './consumer.js';

test('from the tarball it installs alone, every export hands back its argument, and the command runs', () =>
  assertInstallsAlone(tarball));

test('tsd accepts the package as consumers import it', () => {
  const folder = consumer(
    { 'index.test-d.ts': fixture('index.test-d.ts'), 'index.d.ts': '' },
    borrow('tsd', '@types/react'),
  );
  assert.equal(runPackage('tsd', ['--typings', 'index.d.ts', '--files', 'index.test-d.ts'], folder), '');
});

test('publint is clean', () => {
  assert.match(runPackage('publint', ['--strict', tarball], root), /All good/);
});

test('attw is clean', () => {
  assert.match(
    runPackage('@arethetypeswrong/cli', ['--no-definitely-typed', tarball], root),
    /No problems found/,
  );
});
