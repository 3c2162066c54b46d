import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, isNative } from '../harness/compilers.js';
import { testAgreement } from './agreement.js';
import { everyPair } from './comparison.js';
import { differences } from './differences.js';

const disagreeing = testAgreement('every pair', everyPair, compilers.filter(isNative));

test('every listed difference is real', () => {
  const unseen = differences.filter(({ labels }) => !disagreeing.some((label) => labels.test(label)));
  assert.deepEqual(
    unseen.map(({ text }) => text),
    [],
  );
});
