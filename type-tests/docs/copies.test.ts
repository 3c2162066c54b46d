// The source that the reference offers to copy, compiled without the package against the export's own example.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { copies } from '../../scripts/generate/copies.js';
import { compile, describeDiagnostics } from '../harness/compile.js';
import { compilers, isAtLeast } from '../harness/compilers.js';
import { documented } from '../harness/documented.js';
import { scratchFolder } from '../harness/files.js';
import { WITH_DOM } from '../harness/project.js';
import { codeBlocks } from '../harness/snippets/markdown.js';

const all = copies();
const exported = await documented();
const indexOf = (name: string) => all.findIndex((copy) => copy.name === name);

/** Each name is imported from its own copy. */
const usingCopies = (example: string) =>
  example.replace(/import (type )?\{(.*?)\} from 'inferkit.*/g, (_, type = '', names: string) =>
    names
      .split(',')
      .map(
        (name) => `import ${type}{ ${name} } from './copy-${indexOf(name.trim().replace('type ', ''))}.js';`,
      )
      .join(' '),
  );

const examples = all.map(({ name }, index) => {
  const [{ language, code }] = codeBlocks(name, exported.find((each) => each.name === name)!.examples[0]);
  return [
    `example-${index}.${language}`,
    usingCopies(code).replace(/^(const|interface|type) /gm, 'export $1 '),
  ];
});

test('a copy has the licence line, only public exports, and no import but React types', () => {
  for (const { name, current, legacy = current } of all) {
    for (const code of [current, legacy]) {
      assert.match(code, /^\/\/ From inferkit\. MIT licence\. Copyright/);
      const names = [...code.matchAll(/^export \w+ (\w+)/gm)].map(([, each]) => each);
      assert.ok(names[0] === name && names.every((each) => indexOf(each) >= 0), names.join());
      assert.doesNotMatch(code, /^import (?!type .* from 'react';)/m);
    }
  }
});

for (const compiler of compilers) {
  const sources = all.map(({ current, legacy = current }, index) => [
    `copy-${index}.ts`,
    isAtLeast(compiler, '5.4') ? current : legacy,
  ]);
  const files = Object.fromEntries([...sources, ...examples]);
  const { diagnostics, output } = compile(compiler, {
    folder: scratchFolder('copies', files),
    files: Object.keys(files),
    options: { ...WITH_DOM, declaration: true },
  });

  test(`the copies do not load the package on ${compiler.version}`, () =>
    assert.doesNotMatch(output, /dist\/(legacy\/)?(index|react)\.d/));
  all.forEach(({ name }, index) => {
    test(`the copy of ${name} compiles with its example, whose results can be exported, on ${compiler.version}`, () => {
      assert.ok(examples[index][1].includes(`./copy-${index}.js`), 'The example does not use it.');
      assert.equal(describeDiagnostics(diagnostics.filter(({ file }) => file.includes(`-${index}.`))), '');
    });
  });
}
