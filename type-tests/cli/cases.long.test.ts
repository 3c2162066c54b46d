import { compilers, isNative } from '../harness/compilers.js';
import { testCases } from './test-cases.js';

compilers.filter((compiler) => !isNative(compiler)).forEach(testCases);
