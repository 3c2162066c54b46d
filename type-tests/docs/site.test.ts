import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import MiniSearch from 'minisearch';
import { miniSearch } from '../../docs/.vitepress/search.js';
import { compile } from '../harness/compile.js';
import { compilerFor } from '../harness/compilers.js';
import { read, root, scratchFolder } from '../harness/files.js';
import { WITH_DOM } from '../harness/project.js';
import { causesRecipesAndLimits, failingFiles } from '../harness/recipes.js';
import { runPackage } from '../harness/run.js';

const folder = scratchFolder('site');
runPackage('vitepress', ['build', 'docs', '--outDir', folder], root);

test('the site builds, with hovers that know the package', () => {
  const page = read(join(folder, 'cookbook/guards.html'));
  assert.match(page, /twoslash-hover/);
  // A `v-menu` tag in the output is a hover that Vue did not compile, and that would never open.
  assert.doesNotMatch(page, /twoslash-error|<v-menu/);
});

test('an expected error is an underline and a message, in a labelled pair', () => {
  const page = read(join(folder, 'cookbook/calls.html'));
  assert.match(page, /pair-label without[^]*error-underline[^]*error-message[^]*pair-label with"/);
  assert.doesNotMatch(page, /@ts-expect-error/);
});

test("an example's setting is a label, and llms.txt leads to pages that exist", () => {
  const page = read(join(folder, 'cookbook/libraries.html'));
  assert.match(page, /class="setting">From TypeScript 5.9</);
  assert.doesNotMatch(page, /needs: /);
  const links = [...read(join(folder, 'llms.txt')).matchAll(/\]\((.*)\)$/gm)].map(([, link]) => link);
  assert.ok(links.length > 50);
  assert.deepEqual(
    links.filter((link) => !existsSync(join(folder, link))),
    [],
  );
});

test('a reference page has the source to copy', () => {
  assert.match(
    read(join(folder, 'reference/suggest.html')),
    /without installing[^]*From inferkit\. MIT licence/,
  );
});

const chunks = join(folder, 'assets/chunks');
const indexFile = readdirSync(chunks).find((name) => name.startsWith('@localSearchIndex'))!;
const index = MiniSearch.loadJSON((await import(pathToFileURL(join(chunks, indexFile)).href)).default, {
  fields: ['title', 'titles', 'text'],
  storeFields: ['title', 'titles'],
  searchOptions: miniSearch.searchOptions,
  ...miniSearch.options,
});
const found = (query: string, count: number) =>
  index
    .search(query)
    .slice(0, count)
    .map(({ id }) => id.slice(1).replace('.html', '.md'));

/** The length of the site's list of results. Some errors, such as "is of type 'unknown'", belong to a dozen recipes. */
const SHOWN = 16;

const all = causesRecipesAndLimits();
const failing = failingFiles(all);
const { diagnostics } = compile(compilerFor('7.1'), {
  folder: scratchFolder('failing-examples', failing),
  files: Object.keys(failing),
  options: { ...WITH_DOM, moduleDetection: 'force' },
});

all.forEach(({ link, title, errors: quoted }, at) => {
  test(`the search finds ${link} by its title and by the error that it really gives`, () => {
    const errors = quoted.length > 0 ? diagnostics.filter(({ file }) => file.startsWith(`${at}.`)) : [];
    for (const query of [
      title,
      ...errors.flatMap(({ code, message }) => [message, `TS${code}: ${message}`]),
    ]) {
      assert.ok(
        found(query, SHOWN).some((id) => id === link || id.startsWith(`${link}#`)),
        `${query}\n${found(query, SHOWN).join('\n')}`,
      );
    }
  });
});

test("it finds a recipe from an error that has the reader's own names in it", () => {
  const error =
    "'{ total: number; }' is assignable to the constraint of type 'Cart', but 'Cart' could be instantiated with a different subtype of constraint 'Basket'.";
  assert.ok(
    found(error, 3).includes(
      'cookbook/generic-functions.md#t-could-be-instantiated-with-a-different-subtype',
    ),
  );
});
