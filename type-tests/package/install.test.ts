import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { read, root } from '../harness/files.js';
import { run, runPackage } from '../harness/run.js';
import { borrow, consumer, fixture, outsideFolder, tarball } from './consumer.js';

function gitUrl() {
  const paths = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], root)
    .trim()
    .split('\n')
    .filter((path) => existsSync(join(root, path)));
  const folder = outsideFolder(Object.fromEntries(paths.map((path) => [path, read(path)])));
  run('git', ['init'], folder);
  run('git', ['add', '.'], folder);
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  run('git', [...identity, 'commit', '--message', 'The working tree'], folder);
  return `git+${pathToFileURL(folder)}`;
}

for (const [name, source] of Object.entries({ tarball: () => tarball, 'git URL': gitUrl })) {
  test(`from the ${name} it installs alone, and every export hands back its argument`, () => {
    const folder = consumer({ 'identity.mjs': fixture('identity.mjs') }, {}, source());
    assert.deepEqual(
      readdirSync(join(folder, 'node_modules')).filter((entry) => !entry.startsWith('.')),
      ['inferkit'],
    );
    assert.equal(
      run(process.execPath, ['identity.mjs'], folder),
      'import: 12 exports\nrequire: 12 exports\n',
    );
  });
}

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
