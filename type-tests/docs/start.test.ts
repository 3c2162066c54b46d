// The start page, followed in an empty folder. Our own compilers stand in for `npm install typescript`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compilerFor, tscPath } from '../harness/compilers.js';
import { read } from '../harness/files.js';
import { npm, run } from '../harness/run.js';
import { codeBlocks } from '../harness/snippets/markdown.js';
import { outsideFolder, tarball } from '../package/consumer.js';

const page = read('docs/start.md');
const commands = /```sh\n([^]*?)\n```/.exec(page)![1].split('\n');
const examples = Object.fromEntries(
  codeBlocks('start.md', page).map(({ code }, index) => [`example${index}.ts`, code]),
);

for (const compiler of ['5.9', '7.1'].map(compilerFor)) {
  test(`the commands of the start give a project in which its examples compile on ${compiler.version}`, () => {
    const folder = outsideFolder(examples);
    const tsc = (args: string[]) => run(process.execPath, [tscPath(compiler), ...args], folder);
    for (const [program, ...args] of commands
      .filter((line) => !line.endsWith('typescript'))
      .map((line) => line.split(' '))) {
      if (program === 'npx') tsc(args.slice(1));
      else npm([...args.map((each) => (each === 'inferkit' ? tarball : each)), '--no-audit'], folder);
    }
    assert.equal(tsc([]), '');
  });
}
