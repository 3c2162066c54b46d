import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { read, root, scratchFolder } from '../../scripts/files.js';
import { run } from '../package/consumer.js';

test('the site builds, with hovers that know the package', () => {
  const folder = scratchFolder('site');
  run(join(root, 'node_modules/.bin/vitepress'), ['build', 'docs', '--outDir', folder], root);
  const page = read(join(folder, 'cookbook/guards.html'));
  assert.match(page, /twoslash-hover/);
  assert.doesNotMatch(page, /twoslash-error/);
});
