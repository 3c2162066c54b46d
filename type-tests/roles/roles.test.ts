import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, isNative } from '../harness/compilers.js';
import { exportedNames } from '../harness/exports.js';
import { cases } from './cases.js';
import { explainsItself } from './outcomes.js';
import { testRoles, unusedDifferences } from './test-roles.js';
import { uses } from './uses.js';

test('every export has a use', () => assert.deepEqual(Object.keys(uses).sort(), exportedNames().sort()));

test('an error that starts with a helper does not explain itself', () => {
  const sentence = 'CompileError<"it may hide keys: assign it first">';
  assert.deepEqual([sentence, `UnlessUnknownKeys<T, ${sentence}>`, 'never'].map(explainsItself), [
    true,
    false,
    false,
  ]);
});

for (const compiler of compilers) {
  const shortfalls = testRoles(compiler, cases);
  if (isNative(compiler))
    test('every listed difference is real', () => assert.deepEqual(unusedDifferences(shortfalls), []));
}
