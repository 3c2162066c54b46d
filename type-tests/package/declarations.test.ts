// A library built on inferkit emits its declarations, and an application with its own copy uses them.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { compile, describeDiagnostics } from '../harness/compile.js';
import { compilers } from '../harness/compilers.js';
import { read, writeFiles } from '../harness/files.js';
import { borrow, consumer, fixture } from './consumer.js';

const folder = consumer(
  {
    'library.ts': fixture('library.ts'),
    'reexports.ts': fixture('reexports.ts'),
    'application.ts': fixture('application.ts'),
  },
  borrow('expect-type', '@types/react'),
);

// The compiler merges copies of one version, so the library's has another.
const library = join(folder, 'node_modules', 'library');
const secondCopy = join(library, 'node_modules', 'inferkit');
cpSync(join(folder, 'node_modules', 'inferkit'), secondCopy, { recursive: true });
writeFiles(secondCopy, {
  'package.json': JSON.stringify({ ...JSON.parse(read('package.json')), version: '99.0.0' }),
});
writeFiles(library, {
  'package.json': '{ "name": "library", "type": "module", "exports": "./reexports.js" }',
});

for (const compiler of compilers) {
  test(`declarations are emitted on ${compiler.version}`, () => {
    const options = {
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      rootDir: '.',
      outDir: library,
    };
    assert.equal(
      describeDiagnostics(compile(compiler, { folder, files: ['reexports.ts'], options }).diagnostics),
      '',
    );
    // A type too deep to print is cut off with `any`, in silence.
    assert.doesNotMatch(
      read(join(library, 'reexports.d.ts')) + read(join(library, 'library.d.ts')),
      /elided|[:=] any;$/m,
    );
  });

  test(`two copies accept each other's types on ${compiler.version}`, () => {
    const { diagnostics, output } = compile(compiler, {
      folder,
      files: ['application.ts'],
      options: { skipLibCheck: false },
    });
    assert.equal(describeDiagnostics(diagnostics), '');
    assert.equal(output.match(/inferkit\/dist\/.*index\.d\.cts/g)?.length, 2);
  });
}
