import { compilerFor } from '../harness/compilers.js';
import { testProjects } from './test-projects.js';

['5.0', '6.0'].map(compilerFor).forEach(testProjects);
