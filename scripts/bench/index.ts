import { root, writeFiles, type Files } from '../../type-tests/harness/files.js';
import { costFiles } from './page.js';

console.error('Measuring. This takes several minutes.');
const files: Files = costFiles();
console.log(files['docs/cost.md']);
if (process.argv.includes('--write')) writeFiles(root, files);
