import assert from 'node:assert/strict';
import { test } from 'node:test';
import { apiReports } from '../../scripts/generate/api-report.js';
import { ladders } from '../../scripts/generate/ladders.js';
import { PUBLIC_NAMES } from '../../scripts/generate/families.js';
import { generatedPages } from '../../scripts/generate/pages.js';
import { documented } from '../harness/documented.js';
import { exportedNames, internalNames } from '../harness/exports.js';
import { findFiles, read } from '../harness/files.js';

const exported = await documented();
const reports = await apiReports();
const generated = { ...ladders(), ...reports, ...(await generatedPages(exported)) };

for (const [path, text] of Object.entries(generated)) {
  test(`${path} is current`, () =>
    assert.ok(read(path) === text, 'Run `npm run generate`, and review the change.'));
}

test('generated code stands in *.generated.ts files, and nothing else does', () => {
  assert.deepEqual(Object.keys(ladders()).sort(), findFiles('src', /\.generated\.ts$/));
});

test('every built export has JSDoc with an example', () => {
  const described = exported.filter(({ summary, examples }) => summary !== '' && examples.length > 0);
  assert.deepEqual(described.map(({ name }) => name).sort(), exportedNames().sort());
});

test('the reference has every export once, with each parameter described', () => {
  assert.deepEqual(PUBLIC_NAMES.toSorted(), exportedNames().sort());
  const undescribed = exported.flatMap(({ name, parameters }) =>
    parameters.filter(({ text }) => text === '').map((each) => `${name} ${each.name}`),
  );
  assert.deepEqual(undescribed, []);
});

test('each reference page shows an error and links to a recipe, and none is left over', () => {
  const pages = findFiles('docs/reference', /(?<!explain)\.md$/);
  assert.deepEqual(
    pages.filter((page) => !(page in generated)),
    [],
  );
  const lacking = pages.filter(
    (page) => !page.endsWith('index.md') && !/@ts-expect-error[^]*## Recipes\n\n- \[/.test(read(page)),
  );
  assert.deepEqual(lacking, []);
});

test('no two helpers share a name', () => {
  assert.doesNotMatch(Object.values(reports).join(), /\w\$\d/);
});

test('no signature in the reference names a helper', () => {
  const helper = new RegExp(`\\b(${internalNames().join('|')})<`);
  assert.deepEqual(
    findFiles('docs/reference', /\.md$/).filter((page) =>
      helper.test(read(page).replace(/^```\w+\nimport[^]*?^```/gm, '')),
    ),
    [],
  );
});
