// The type suites again, in a project that installed the tarball and has other compiler options.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile, describeDiagnostics } from '../harness/compile.js';
import { WITH_DOM, type Options } from '../harness/project.js';
import { compilerFor, compilers, isInRange, type Compiler } from '../harness/compilers.js';
import { read } from '../harness/files.js';
import { suites } from '../harness/matrix.js';
import { borrow, consumer } from './consumer.js';

const ours = suites.filter(({ path }) => !/\/(plain|limits|internal|suites)\//.test(path));
const sources = Object.fromEntries(ours.map(({ path }) => [path, read(path)]));
const withReact = (types: string) =>
  consumer(sources, {
    ...borrow(
      'expect-type',
      'redux',
      '@types/lodash',
      '@types/node',
      'rxjs',
      'vite-8',
      '@tanstack/query-core',
    ),
    '@types/react': types,
  });

function errorsIn(folder: string, compiler: Compiler, options: Options, isChosen = (path: string) => true) {
  const files = ours
    .filter((suite) => isInRange(compiler, suite) && isChosen(suite.path))
    .map(({ path }) => path);
  return compile(compiler, { folder, files, options }).diagnostics;
}

const full = withReact('@types/react');
const react18 = withReact('types-react-18');
const bare = consumer(sources, borrow('expect-type'));
const needsOtherTypes = (path: string) =>
  /libraries/.test(path) || /'(redux|react|inferkit\/react)'/.test(sources[path]);
const STRICTER: Options = {
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
};

for (const compiler of compilers) {
  // Between them, these two compile every suite once under the stricter flags.
  test(`the stricter flags change nothing beside other packages on ${compiler.version}`, () => {
    assert.equal(
      describeDiagnostics(errorsIn(full, compiler, { ...WITH_DOM, ...STRICTER }, needsOtherTypes)),
      '',
    );
  });

  test(`the stricter flags, skipLibCheck off, no DOM and no React types change nothing on ${compiler.version}`, () => {
    const options = { ...STRICTER, skipLibCheck: false, skipDefaultLibCheck: true };
    assert.equal(
      describeDiagnostics(errorsIn(bare, compiler, options, (path) => !needsOtherTypes(path))),
      '',
    );
  });

  test(`React 18's types change nothing on ${compiler.version}`, () => {
    assert.equal(
      describeDiagnostics(errorsIn(react18, compiler, WITH_DOM, (path) => path.includes('react'))),
      '',
    );
  });

  // A marked line leans on what `strict` turns on, as docs/configuration.md lists.
  test(`strict off changes only the lines marked (strict) on ${compiler.version}`, () => {
    // Without `strict`, expect-type's own `.parameter` and `.returns` give `unknown` on 5.0.
    const excused = compiler.version === '5.0' ? /\(strict\)|\.parameter|\.returns/ : /\(strict\)/;
    const unmarked = errorsIn(full, compiler, { ...WITH_DOM, strict: false }).filter(
      ({ file, line }) =>
        !excused.test(
          sources[file]
            .split('\n')
            .slice(Math.max(0, line - 2), line)
            .join(),
        ),
    );
    assert.equal(describeDiagnostics(unmarked), '');
  });
}

for (const flag of Object.keys(STRICTER)) {
  test(`${flag} alone changes nothing`, () => {
    assert.equal(describeDiagnostics(errorsIn(full, compilerFor('7.1'), { ...WITH_DOM, [flag]: true })), '');
  });
}
