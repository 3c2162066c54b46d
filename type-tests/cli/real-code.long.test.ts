// One package of those that `npm run bench -- explain` measures.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilerFor } from '../harness/compilers.js';
import { measure } from './measure.js';
import { deletions, sample, slips } from './mutants.js';
import { copyOf, packages } from './packages.js';

const compiler = compilerFor('7.1');
const copy = copyOf(packages[0], 'real');

test('in rxjs, deleted type arguments lead back to their call', () => {
  const results = [...measure(compiler, copy, deletions(copy))];
  const share = (count: number) => count / results.length;
  assert.ok(results.length >= 8);
  assert.ok(share(results.filter(({ right }) => right).length) >= 0.85);
  assert.ok(share(results.filter(({ right }) => right?.fixes[0]).length) >= 0.5);
  assert.deepEqual(
    results.filter(({ hasBadFix }) => hasBadFix),
    [],
  );
});

test('in rxjs, ordinary mistakes get no finding', () => {
  const results = [...measure(compiler, copy, sample(slips(copy), 6))];
  assert.ok(results.length >= 8);
  assert.deepEqual(
    results.flatMap(({ findings }) => findings),
    [],
  );
});

test('a misspelt callee that the compiler does not report gets no fix that would hide it', () => {
  const misspelt = slips(copy).filter(
    ({ kind, file }) => kind === 'misspelt member' && file.endsWith('operators/sample.ts'),
  );
  const results = [...measure(compiler, copy, misspelt)];
  assert.ok(results.some(({ mutant }) => mutant.text === 'sbuscribe'));
  assert.deepEqual(
    results.flatMap(({ findings }) => findings),
    [],
  );
});
