// Prints the three recipes that best match the error in its arguments.
import { finder, type Entry } from '../docs/.vitepress/finder/rank.js';
import { read } from '../type-tests/harness/files.js';

const error: string = process.argv.slice(2).join(' ');
const entries: Entry[] = JSON.parse(read('docs/.vitepress/finder/errors.generated.json'));
const found: Entry[] = finder(entries)(error).slice(0, 3);

for (const { title, link, failing } of found) console.log(`${title}  docs/${link}  ${failing}`);
if (found.length === 0)
  console.log(error === '' ? 'Give an error: npm run find -- "<error>"' : 'No recipe matches this error.');
process.exitCode = found.length > 0 ? 0 : 1;
