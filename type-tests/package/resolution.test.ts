import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, describeDiagnostics } from '../harness/compile.js';
import type { Options } from '../harness/project.js';
import { compilers, isAtLeast, isNative } from '../harness/compilers.js';
import { read } from '../harness/files.js';
import { borrow, consumer } from './consumer.js';

const program = `${read('type-tests/patterns/factories.ts')}
import type { GenericMemo } from 'inferkit/react';
expectTypeOf<Parameters<GenericMemo>['length']>().toEqualTypeOf<1 | 2>();`;
const folder = consumer(
  { 'main.ts': program, 'main.mts': program, 'main.cts': program },
  borrow('expect-type', '@types/react'),
);

const node16 = { module: 'Node16', moduleResolution: 'Node16' };
const modes: [name: string, file: string, declarations: string[], options: Options][] = [
  ['node10', 'main.ts', ['index.d.cts'], { module: 'CommonJS', moduleResolution: 'Node10' }],
  ['node16 from ESM', 'main.mts', ['index.d.cts', 'index.d.ts'], node16],
  ['node16 from CJS', 'main.cts', ['index.d.cts'], node16],
  ['bundler', 'main.ts', ['index.d.cts', 'index.d.ts'], { module: 'ESNext', moduleResolution: 'Bundler' }],
];

for (const compiler of compilers) {
  for (const [name, file, declarations, options] of modes) {
    // TypeScript 6 deprecates node10, and 7 has none.
    if (name === 'node10' && isNative(compiler)) continue;
    const deprecations = compiler.version === '6.0' ? { ignoreDeprecations: '6.0' } : {};

    test(`${name} finds the declarations for ${compiler.version}`, () => {
      const { diagnostics, output } = compile(compiler, {
        folder,
        files: [file],
        options: { ...options, ...deprecations },
      });
      assert.equal(describeDiagnostics(diagnostics), '');
      // Before 5.4, an ES module is led straight to the text.
      const expected = declarations
        .slice(0, isAtLeast(compiler, '5.4') ? 2 : 1)
        .map((name) => `inferkit/dist/${isAtLeast(compiler, '5.4') ? '' : 'legacy/'}${name}`);
      assert.deepEqual(output.match(/inferkit\/dist\/.*index.*/g), expected);
    });
  }
}
