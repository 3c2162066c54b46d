// Compiles docs/examples/ and prints what the compiler says where each has a `^?` or an expected error.
import { join } from 'node:path';
import { explainedExample } from '../type-tests/cli/example.js';
import { compile } from '../type-tests/harness/compile.js';
import { WITH_DOM, type Project } from '../type-tests/harness/project.js';
import { compilerFor, type Compiler } from '../type-tests/harness/compilers.js';
import { oneLine, withEditor } from '../type-tests/harness/editor/open.js';
import { read, root, scratchFolder } from '../type-tests/harness/files.js';
import { examples } from '../type-tests/harness/examples.js';
import { runPackage } from '../type-tests/harness/run.js';
import { readClaims } from '../type-tests/harness/snippets/claims.js';

const compiler: Compiler = compilerFor('7.1');

const EXAMPLES: Record<string, string> = {
  'components.js': 'A component builder in plain JavaScript',
  'widgets.ts': 'A whole framework that creates, updates and destroys components (docs/framework.md)',
  'matcher.ts': 'A matcher that takes its type from a guard',
  'keys.ts': 'A key builder that rejects a redundant key',
};

const RUNNABLE: string[] = ['components.js', 'widgets.ts'];

const indent = (text: string): string => text.replace(/^/gm, '    ');

async function report(label: string, file: string): Promise<void> {
  const { code, hovers, errors } = readClaims(read(`docs/examples/${file}`));
  const project: Project = {
    folder: scratchFolder('demo', { ...examples(), [file]: code }),
    files: [file],
    options: WITH_DOM,
  };
  await withEditor(compiler, project, async (editor) => {
    for (const at of hovers) console.log(`  ${label} ${oneLine(await editor.hover({ file, ...at }))}`);
  });
  const { diagnostics } = compile(compiler, project);
  for (const { line, message } of diagnostics) {
    console.log(`  ${code.split('\n')[line - 1]}\n${indent(`error: ${message}`)}`);
  }
  if (diagnostics.length !== errors.length) process.exitCode = 1;
}

console.log(`Types and errors as TypeScript ${compiler.version} reports them.`);
for (const [file, title] of Object.entries(EXAMPLES)) {
  console.log(`\n${title} (docs/examples/${file})`);
  await report('without inferkit:', file.replace('.', '.plain.'));
  await report('with inferkit:   ', file);
  if (RUNNABLE.includes(file)) {
    const output = runPackage('tsx', [join(root, 'docs/examples', file)], root);
    for (const line of output.trim().split('\n')) console.log(`  run by Node:      ${line}`);
  }
}

console.log('\nThe command, on a file with an inference error (docs/examples/broken/tags.ts)\n');
console.log(indent(explainedExample(compiler)));
