import assert from 'node:assert/strict';
import { posix } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { findFiles, read } from '../harness/files.js';

const folderOf = (path: string) => path.split('/')[1];

function mayImport(from: string, specifier: string) {
  const folder = folderOf(from);
  // The command imports only the compilers' types, which the build drops.
  if (folder === 'cli' && !specifier.startsWith('.')) return /^(node:|url$|typescript)/.test(specifier);
  if (!specifier.startsWith('.')) return folder === 'react' && specifier === 'react';
  const target = folderOf(posix.join(posix.dirname(from), specifier));
  if (folder === 'cli' || target === 'cli') return folder === target;
  if (from === 'src/index.ts') return target !== 'internal' && target !== 'react';
  if (target === folder || target === 'internal') return true;
  const isBase = (name: string) => name === 'checks' || name === 'inference';
  return isBase(target) && !isBase(folder) && folder !== 'internal';
}

test('imports run one way', () => {
  const wrong = findFiles('src', /\.ts$/).flatMap((path) =>
    ts
      .preProcessFile(read(path))
      .importedFiles.filter(({ fileName }) => !mayImport(path, fileName))
      .map(({ fileName }) => `${path} imports ${fileName}`),
  );
  assert.deepEqual(wrong, []);
});

test('an import against the rule is caught', () => {
  assert.ok(mayImport('src/guards/a.ts', '../checks/b.js'));
  assert.ok(!mayImport('src/guards/a.ts', '../builders/b.js'));
  assert.ok(!mayImport('src/guards/a.ts', 'react'));
  assert.ok(!mayImport('src/guards/a.ts', 'node:fs'));
  assert.ok(!mayImport('src/index.ts', './cli/run.js'));
  assert.ok(!mayImport('src/internal/a.ts', '../checks/b.js'));
  assert.ok(!mayImport('src/checks/a.ts', '../inference/b.js'));
});

test('each compiler trick has a suite of its own name', () => {
  const names = (folder: string) =>
    findFiles(folder, /(?<!\.generated)\.ts$/).map((path) => posix.relative(folder, path));
  const suites = names('type-tests/internal').filter((name) => !name.startsWith('beside-their-user/'));
  assert.deepEqual(suites, names('src/internal'));
});
