import assert from 'node:assert/strict';
import { test } from 'node:test';
import { compile } from '../harness/compile.js';
import { compilers } from '../harness/compilers.js';
import { read, scratchFolder } from '../harness/files.js';
import { builtInMessages } from '../harness/messages.js';
import { readClaims } from '../harness/snippets/claims.js';
import { testClaims } from '../harness/snippets/test-claims.js';

const fixture = (name: string) => read(`type-tests/editor/fixtures/${name}`);
const withOptions = (code: string) => `${code}\n${fixture('options.ts')}`;

const programs = {
  'errors.ts': withOptions(fixture('errors.ts')),
  'errors-in-literals.ts': withOptions(fixture('errors-in-literals.ts')),
  'errors-of-beginners.ts': fixture('errors-of-beginners.ts'),
  'errors-react.tsx': fixture('errors-react.tsx'),
};
await testClaims('errors', programs);

const VARIABLES = withOptions(`import { define, type Exact, type Exactly } from 'inferkit';
declare function connect<T extends Options>(options: T & Exact<T, Options>): void;
declare function open<T extends Options>(options: Exactly<T, Options>): void;
declare const fine: Options;
const retry = { times: 3, wiat: 100 }, misspelt = { ...fine, retry }, all = [misspelt];
connect(misspelt);
open(misspelt);
define<Options>()(misspelt);
connect({ ...fine, retry });
define<Options>()({ ...fine, retry });
define<Options[]>()(all);`);

const folder = scratchFolder('error-sizes', {
  'literals.ts': programs['errors-in-literals.ts'],
  'slips.ts': readClaims(programs['errors-of-beginners.ts']).code,
  'variables.ts': VARIABLES,
});

for (const compiler of compilers) {
  const { diagnostics } = compile(compiler, { folder, files: ['literals.ts', 'slips.ts', 'variables.ts'] });
  const messages = (name: string) =>
    diagnostics.filter(({ file }) => file === name).map(({ message }) => message);

  test(`an error in a literal or for a slip is at most 300 characters, without the marker's name, on ${compiler.version}`, () => {
    assert.ok(messages('literals.ts').length > 20);
    assert.deepEqual(
      [...messages('literals.ts'), ...messages('slips.ts')].filter(
        (message) => message.length > 300 || message.includes('~compileError'),
      ),
      [],
    );
  });

  test(`the first line of an error on a variable has the sentence and the path on ${compiler.version}`, () => {
    const firstLines = messages('variables.ts').map((message) => message.split('\n')[0]);
    assert.equal(firstLines.length, 6);
    assert.deepEqual(
      firstLines
        .filter((line) => !/unknown key (\[\]\.)?retry\.wiat/.test(line))
        .map((line) => line.slice(-150)),
      [],
    );
  });
}

test('every message in src/ is quoted by a test', () => {
  const quotes = [...Object.values(programs), read('type-tests/properties/sizes.long.test.ts')].join('\n');
  const isQuoted = (message: string) =>
    quotes.includes(message.replace(/^(pipe|flow|compose) (.*) \1/, '${name} $2 ${name}'));
  assert.ok(builtInMessages().length > 20);
  assert.deepEqual(
    builtInMessages().filter((message) => !isQuoted(message)),
    [],
  );
});
