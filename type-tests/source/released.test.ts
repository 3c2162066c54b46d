import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, isNative } from '../harness/compilers.js';
import { exportedNames } from '../harness/exports.js';
import { programs, testReleased } from './test-released.js';

const text = Object.values(programs).join('\n');

test('the released programs use every export', () => {
  const names = exportedNames();
  const body = text.replace(/^import [^]*?;$/gm, '');
  assert.ok(names.length > 0);
  assert.deepEqual(
    names.filter((name) => !new RegExp(`\\b${name}\\b`).test(body)),
    [],
  );
});

test('they hold accepted code only, for every compiler', () => {
  assert.doesNotMatch(text, /@ts-|^\/\/ (needs|before):/m);
});

testReleased(compilers.filter(isNative));
