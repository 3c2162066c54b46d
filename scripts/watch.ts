// Rechecks the type suites against `src/` on the newest compiler whenever a file is saved.
import { watch } from 'node:fs';
import { join } from 'node:path';
import { compilerFor, type Compiler } from '../type-tests/harness/compilers.js';
import { root } from '../type-tests/harness/files.js';
import { compileSuites, findSuites, verdicts } from '../type-tests/harness/matrix.js';
import { againstSource } from '../type-tests/harness/project.js';
import { printFailures } from '../type-tests/harness/report.js';

const compiler: Compiler = compilerFor('7.1');
const filter: string = process.argv[2] ?? '';

function check(): void {
  const started = Date.now();
  try {
    const chosen = findSuites().filter(({ path }) => path.includes(filter));
    const errors = compileSuites(compiler, chosen, againstSource(compiler));
    const failures = printFailures(verdicts(compiler, chosen, errors));
    console.log(`${chosen.length} suites, ${failures} failed, in ${Date.now() - started} ms`);
  } catch (error) {
    // A half-typed line must not end the watch.
    console.log(String(error));
  }
}

// One save raises several events.
let pending: NodeJS.Timeout | undefined;
for (const folder of ['src', 'type-tests']) {
  watch(join(root, folder), { recursive: true }, () => {
    clearTimeout(pending);
    pending = setTimeout(check, 50);
  });
}
check();
