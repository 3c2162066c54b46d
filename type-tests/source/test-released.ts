// The programs of every release, compiled against the packed library as a published package would be.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, describeDiagnostics } from '../harness/compile.js';
import type { Compiler } from '../harness/compilers.js';
import { findFiles, readAll } from '../harness/files.js';
import { WITH_DOM } from '../harness/project.js';
import { borrow, consumer } from '../package/consumer.js';

export const programs = readAll(findFiles('type-tests/released', /\.(tsx?|js)$/));

export function testReleased(compilers: Compiler[]): void {
  const folder = consumer(programs, borrow('expect-type', 'redux', '@types/react'));
  for (const compiler of compilers) {
    test(`the released programs compile, with declarations, on ${compiler.version}`, () => {
      const options = { ...WITH_DOM, declaration: true };
      const { diagnostics } = compile(compiler, { folder, files: Object.keys(programs), options });
      assert.equal(describeDiagnostics(diagnostics), '');
    });
  }
}
