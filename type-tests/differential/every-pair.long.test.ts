import { compilers, isNative } from '../harness/compilers.js';
import { testAgreement } from './agreement.js';
import { everyPair } from './comparison.js';
import { differences } from './differences.js';

testAgreement(
  'every pair',
  everyPair,
  compilers.filter(isNative),
  differences.filter(({ isOnOlderCompilers }) => !isOnOlderCompilers),
);
