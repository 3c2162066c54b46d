// The compilers that are written in JavaScript are too slow for every pair of samples, and get a seeded choice.
import { compilers, isNative } from '../harness/compilers.js';
import { testAgreement } from './agreement.js';
import { seededPairs } from './comparison.js';

testAgreement(
  'some pairs',
  seededPairs,
  compilers.filter((compiler) => !isNative(compiler)),
  (group) => group !== 'slots',
);
