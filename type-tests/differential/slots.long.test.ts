// The slots are the slowest group, so the compilers that are written in JavaScript get them here.
import { compilers, isNative } from '../harness/compilers.js';
import { testAgreement } from './agreement.js';
import { seededPairs } from './comparison.js';

testAgreement(
  'some pairs',
  seededPairs,
  compilers.filter((compiler) => !isNative(compiler)),
  (group) => group === 'slots',
);
