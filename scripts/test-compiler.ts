// Installs each TypeScript that the arguments name, such as `5.2` or `next`, and runs the type suites on it.
import { join } from 'node:path';
import { buildAndPack } from '../type-tests/harness/build.js';
import type { Compiler } from '../type-tests/harness/compilers.js';
import { read, scratchFolder } from '../type-tests/harness/files.js';
import { compileSuites, suites, verdicts } from '../type-tests/harness/matrix.js';
import { printFailures } from '../type-tests/harness/report.js';
import { npm } from '../type-tests/harness/run.js';

function install(wanted: string): Compiler {
  const project = scratchFolder(`typescript-${wanted}`, { 'package.json': '{ "private": true }' });
  npm(['install', '--ignore-scripts', '--no-audit', '--no-fund', `typescript@${wanted}`], project);
  const folder = join(project, 'node_modules', 'typescript');
  return { version: JSON.parse(read(join(folder, 'package.json'))).version, folder };
}

const wanted: string[] = process.argv.slice(2);
if (wanted.length === 0) throw new Error('Name a version, as in `npm run test:compiler -- 5.2`.');

buildAndPack();
for (const compiler of wanted.map(install)) {
  const all = verdicts(compiler, suites, compileSuites(compiler));
  const failures = printFailures(all);
  console.log(`${compiler.version}: ${all.length - failures} passed, ${failures} failed`);
  if (failures > 0) process.exitCode = 1;
}
