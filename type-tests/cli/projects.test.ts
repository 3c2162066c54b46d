import { compilerFor } from '../harness/compilers.js';
import { testProjects } from './test-projects.js';

testProjects(compilerFor('7.1'));
