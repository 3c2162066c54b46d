import assert from 'node:assert/strict';
import { test } from 'node:test';
import { WITH_DOM } from '../harness/project.js';
import { examples } from '../harness/examples.js';
import { root } from '../harness/files.js';
import { readClaims } from '../harness/snippets/claims.js';
import { testClaims } from '../harness/snippets/test-claims.js';
import { npm } from '../harness/run.js';

await testClaims('demo-examples', examples(), WITH_DOM, examples());

test('the demo prints each type, the error and what the program computed', () => {
  const output = npm(['run', 'demo'], root);
  const claims = Object.entries(examples())
    .filter(([name]) => name !== 'greeting.js')
    .map(([, code]) => code)
    .map(readClaims)
    .flatMap(({ hovers, errors }) => [...hovers, ...errors]);
  assert.equal(claims.length, 9);
  for (const text of [
    ...claims.map((claim) => claim.text),
    'useState<string[]>([])',
    'Ada owes 42.00',
    'Hello, Bea | Hello, stranger | 42 to pay',
    'The basket was updated 1 time.',
  ])
    assert.ok(output.includes(text), text);
});
