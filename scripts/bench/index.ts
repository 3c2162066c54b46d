// Measures the types and the command. With `cost` or `explain` as an argument, only that one.
import { root, writeFiles, type Files } from '../../type-tests/harness/files.js';
import { explainFiles } from './explain.js';
import { costFiles } from './page.js';

const parts: Record<string, () => Files | Promise<Files>> = { cost: costFiles, explain: explainFiles };
const chosen: string[] = Object.keys(parts).filter((name) => process.argv.includes(name));

console.error('Measuring. This takes several minutes.');
for (const name of chosen.length > 0 ? chosen : Object.keys(parts)) {
  const files = await parts[name]!();
  console.log(Object.values(files)[0]);
  if (process.argv.includes('--write')) writeFiles(root, files);
}
