// Prints the causes or recipes that best match the error in its arguments, and how sure that is.
import { finder, type Entry } from '../docs/.vitepress/finder/rank.js';
import { read } from '../type-tests/harness/files.js';

const error: string = process.argv.slice(2).join(' ');
const known: Entry[] = JSON.parse(read('docs/.vitepress/finder/errors.generated.json'));
const { verdict, entries } = finder(known)(error);

for (const { title, link, failing } of entries) console.log(`${title}  docs/${link}  ${failing}`);
console.log(error === '' ? 'Give an error: npm run find -- "<error>"' : verdict);
process.exitCode = entries.length > 0 ? 0 : 1;
