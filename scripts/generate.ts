// Writes every generated file. The tests fail when a committed one differs from this output.
import { root, writeFiles } from './files.js';
import { ladders } from './ladders.js';

writeFiles(root, ladders());
