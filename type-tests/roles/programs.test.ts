// The roles that take a whole program: the implementer, and the publishers that once failed or never ended.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, describeDiagnostics } from '../harness/compile.js';
import { compilers } from '../harness/compilers.js';
import { read, scratchFolder } from '../harness/files.js';
import { PUBLISHING } from '../harness/project.js';
import { bothSides } from './cases.js';

const fixture = (name: string) => read(`type-tests/roles/fixtures/${name}`);
const PUBLISHERS = ['omit-each-library.ts', 'omit-each-declaration.ts', 'refine-declaration.ts'];

const folder = scratchFolder('role-programs', {
  ...bothSides([]),
  ...Object.fromEntries(PUBLISHERS.map((name) => [name, fixture(name)])),
  'implementer.tsx': fixture('implementer.tsx'),
  'implementer-by-hand.tsx': fixture('implementer.tsx').replace('./kit.js', './by-hand.js'),
  'this.ts': read('type-tests/builders/define-this-instance.ts'),
  'this-by-hand.ts': read('type-tests/builders/define-this-instance.ts').replace(
    "'inferkit'",
    "'./by-hand.js'",
  ),
});
const files = [...PUBLISHERS, 'implementer.tsx', 'implementer-by-hand.tsx', 'this.ts', 'this-by-hand.ts'];

for (const compiler of compilers) {
  const { diagnostics } = compile(compiler, { folder, files, options: PUBLISHING });
  const errorsIn = (pattern: RegExp) => diagnostics.filter(({ file }) => pattern.test(file));
  const published = read(`${folder}/published/omit-each-declaration.d.ts`);

  test(`every body compiles without a cast, and every result is published, on ${compiler.version}`, () =>
    assert.equal(describeDiagnostics(errorsIn(/^(?!this)/)), ''));

  test(`a published OmitEach keeps its name on ${compiler.version}`, () =>
    assert.match(
      published,
      /const ours: (Omit<import\(.*\)\.Options<number>, "id">|import\(.*\)\.Draft<number>);/,
    ));

  // No compiler can print `this` inside an object type, whatever made the object.
  test(`a result that holds this fails to publish only as plain code does, on ${compiler.version}`, () => {
    const codes = (pattern: RegExp) => errorsIn(pattern).map(({ code }) => code);
    assert.deepEqual([codes(/^this\.ts/), codes(/^this-by-hand/)], [[2527], [2527]]);
  });
}
