import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apiReport } from '../scripts/api-report.js';
import { exportedNames } from '../scripts/exports.js';
import { read } from '../scripts/files.js';
import { ladders } from '../scripts/ladders.js';
import { referencePage } from '../scripts/reference.js';

const generated = { ...ladders(), 'api-report.txt': apiReport(), 'docs/reference.md': referencePage() };

for (const [path, text] of Object.entries(generated)) {
  test(`${path} is current`, () =>
    assert.ok(read(path) === text, 'Run `npm run generate`, and review the change.'));
}

test('every built export has a reference entry', () => {
  const built = [...generated['api-report.txt'].matchAll(/^export (?:type )?(\w+)$/gm)].map(
    ([, name]) => name,
  );
  const entries = [...read('docs/reference.md').matchAll(/^### (\w+)/gm)].map(([, name]) => name);
  assert.deepEqual(entries.sort(), built.sort());
  assert.deepEqual(exportedNames().sort(), built);
});
