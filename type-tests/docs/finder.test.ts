import assert from 'node:assert/strict';
import { test } from 'node:test';
import { featuresOf } from '../../docs/.vitepress/finder/features.js';
import { finder, type Entry } from '../../docs/.vitepress/finder/rank.js';
import { compile, describeDiagnostics } from '../harness/compile.js';
import { compilerFor } from '../harness/compilers.js';
import { read, root, scratchFolder } from '../harness/files.js';
import { npm } from '../harness/run.js';

const entries: Entry[] = JSON.parse(read('docs/.vitepress/finder/errors.generated.json'));
const find = finder(entries);
const titles = (error: string) =>
  find(error)
    .slice(0, 3)
    .map(({ title }) => title);

const INTERFACE =
  "Argument of type 'Order' is not assignable to parameter of type 'Record<string, unknown>'.\n  Index signature for type 'string' is missing in type 'Order'.";

test('each recipe has several errors', () =>
  assert.deepEqual(
    entries.filter(({ errors }) => errors.length < 2).map(({ link }) => link),
    [],
  ));

test('every error in the index finds its recipe among those that share it', () => {
  for (const { link, errors } of entries) {
    for (const error of errors)
      assert.ok(
        find(error)
          .slice(0, 16)
          .some((found) => found.link === link),
        error,
      );
  }
});

test("the position, the reader's names and the line breaks make no difference", () => {
  const forms = [
    `src/shop.ts(12,5): error TS2345: ${INTERFACE}`,
    `src/shop.ts:12:5 - error TS2345: ${INTERFACE.replaceAll('Order', 'Invoice')}`,
    `${INTERFACE.replace('\n ', '')}ts(2345)`,
  ];
  for (const form of forms) assert.deepEqual(featuresOf(form), featuresOf(`TS2345: ${INTERFACE}`));
  assert.equal(titles(INTERFACE)[0], 'An interface is rejected by `Record<string, unknown>`');
});

test('a sign inside a type tells causes apart', () => {
  const passing = (from: string, to: string) =>
    titles(`TS2345: Argument of type '${from}' is not assignable to parameter of type '${to}'.`)[0];
  assert.match(passing('Invoice[]', 'SetStateAction<never[]>'), /useState/);
  assert.match(passing('readonly ["x", "y"]', 'string[]'), /readonly list/);
});

test('an error about something else matches nothing', () => {
  for (const error of [
    '',
    'error',
    "TS2307: Cannot find module 'left-pad' or its corresponding type declarations.",
    'npm ERR! code ENOENT',
  ])
    assert.deepEqual(titles(error), []);
});

test('errors from code that is not in the index find their recipe among three', () => {
  const code = read('type-tests/docs/fixtures/broken.txt');
  const { diagnostics } = compile(compilerFor('7.1'), {
    folder: scratchFolder('broken', { 'broken.ts': code }),
    files: ['broken.ts'],
  });
  const missed = diagnostics.filter(({ line, code: number, message }) => {
    const wanted = code.split('\n')[line - 1].split('// ')[1];
    return !titles(`TS${number}: ${message}`).some((title) => title.includes(wanted));
  });
  assert.equal(diagnostics.length, 20);
  assert.equal(describeDiagnostics(missed), '');
});

test('the command prints the best three, one a line, each with its title and page', () => {
  const lines = npm(['run', '--silent', 'find', '--', INTERFACE], root).trimEnd().split('\n');
  assert.deepEqual(
    lines.map((line) => line.split('  ')[0]),
    titles(INTERFACE),
  );
  assert.match(lines[0], /  docs\/cookbook\/calls\.md#an-interface-is-rejected/);
});
