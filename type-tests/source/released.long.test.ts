import { compilers, isNative } from '../harness/compilers.js';
import { testReleased } from './test-released.js';

testReleased(compilers.filter((compiler) => !isNative(compiler)));
