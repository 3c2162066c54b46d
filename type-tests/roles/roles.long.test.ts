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

// The compilers that are written in JavaScript are slower, so they share the cases: each gets every use, with
// a quarter of the inputs. Set SEED to deal them out differently.
const older = compilers.filter((compiler) => !isNative(compiler));
older.forEach((compiler, turn) =>
  testRoles(
    compiler,
    cases.filter((_, index) => (index + Number(process.env.SEED ?? 0)) % older.length === turn),
  ),
);

for (const compiler of compilers.filter(isNative)) {
  const { accepted, shortfalls } = testRoles(compiler, cases);
  test('every export has a use that compiles', () =>
    assert.deepEqual([...new Set(accepted.map(({ name }) => name))], Object.keys(uses)));
  test('every listed difference is real', () => assert.deepEqual(unusedDifferences(shortfalls), []));
}
