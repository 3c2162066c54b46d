import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PUBLISHING, WITH_DOM, type Options } from '../harness/project.js';
import { compilerFor, compilers, isInRange } from '../harness/compilers.js';
import { checkSnippets } from '../harness/snippets/check.js';
import { blocks, modules } from './blocks.js';

const SETTINGS: [line: string | undefined, options: Options][] = [
  [undefined, {}],
  ['strict: false', { strict: false }],
  ['declaration: true', PUBLISHING],
];

// A block is checked on the oldest compiler that it claims and on the newest. One that is only true
// before some version has to be false on the newest.
for (const compiler of compilers) {
  const isNewest = compiler === compilers.at(-1);
  const due = blocks.filter(
    (block) => isNewest || compiler === compilers.find((each) => isInRange(each, block)),
  );

  for (const [setting, options] of SETTINGS) {
    const batch = due.filter((block) => block.setting === setting);
    if (batch.length === 0) continue;
    const results = await checkSnippets('examples', compiler, batch, { ...WITH_DOM, ...options }, modules);
    batch.forEach((block, index) => {
      const problems = results[index].join('\n');
      test(`${block.source} on ${compiler.version}`, () => {
        if (isInRange(compiler, block)) assert.ok(problems === '', problems);
        else assert.ok(problems !== '', 'It holds outside the versions that it claims.');
      });
    });
  }
}

for (const version of ['5.0', '7.1']) {
  test(`a false claim is caught on ${version}`, async () => {
    const mismatch = 'const count: number = "1";';
    const truths = [
      `// @ts-expect-error is not assignable\n${mismatch}\n//    ^!`,
      'let day = 1;\n//  ^? let day: number',
    ];
    const falsehoods = [
      mismatch,
      `// @ts-expect-error\n${mismatch}`,
      `// @ts-expect-error is missing\n${mismatch}`,
      `// @ts-expect-error is not assignable\n${mismatch}\n//     ^!`,
      '// @ts-expect-error is not assignable\nconst count: number = 1;',
      'let day = 1;\n//  ^? let day: string',
    ];
    const snippets = [...truths, ...falsehoods].map((code) => ({ language: 'ts', code }));
    const results = await checkSnippets('false-claims', compilerFor(version), snippets);
    assert.deepEqual(
      results.map((problems) => problems.length),
      [...truths.map(() => 0), ...falsehoods.map(() => 1)],
    );
  });
}
