// Runs every `*.test.ts`, or those whose path contains the first argument.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { run } from 'node:test';
import { findFiles, root } from './files.js';

const filter: string = process.argv[2] ?? '';
const files: string[] = findFiles('type-tests', /\.test\.ts$/)
  .filter((file) => file.includes(filter))
  .map((file) => join(root, file));

let passed = 0;
let failed = 0;

for await (const { type, data } of run({ files, concurrency: Math.min(availableParallelism(), 4) })) {
  if (type === 'test:stderr') process.stderr.write(data.message);
  if ((type !== 'test:pass' && type !== 'test:fail') || data.details.type === 'suite') continue;
  // The runner reports a file in which no test ran as one passing test, named by its path.
  if (type === 'test:pass' && !files.includes(data.name)) {
    passed += 1;
  } else {
    failed += 1;
    const error: Error | undefined = data.details.error;
    console.log(`FAILED ${data.name}\n${error?.message ?? 'The file has no test.'}\n`);
  }
}

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
