import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilers, isNative } from '../harness/compilers.js';
import { explains, testAgreement } from './agreement.js';
import { everyPair } from './comparison.js';
import { differences } from './differences.js';

const disagreeing = testAgreement('every pair', everyPair, compilers.filter(isNative));

test('every listed difference is real', () => {
  const unseen = differences.filter((difference) => !disagreeing.some((each) => explains(difference, each)));
  assert.deepEqual(
    unseen.map(({ text }) => text),
    [],
  );
});
