// The error finder's index: for each recipe, what the compilers say of its example and of its samples.
import type { Entry } from '../../docs/.vitepress/finder/rank.js';
import { compile } from '../../type-tests/harness/compile.js';
import { compilerFor } from '../../type-tests/harness/compilers.js';
import { read, scratchFolder, type Files } from '../../type-tests/harness/files.js';
import { PUBLISHING, WITH_DOM } from '../../type-tests/harness/project.js';
import { recipes, recipesOn } from '../../type-tests/harness/recipes.js';
import { readClaims } from '../../type-tests/harness/snippets/claims.js';
import { modules } from '../../type-tests/docs/blocks.js';

/** The two word some errors differently, and most readers have one or the other. */
const VERSIONS: string[] = ['5.9', '7.1'];

/** A package whose result has a type from a package that only it depends on. */
const NESTED_PACKAGES: Files = {
  'node_modules/outer/package.json': '{ "name": "outer", "types": "index.d.ts" }',
  'node_modules/outer/index.d.ts': "import type { Inner } from 'inner';\nexport function nested(): Inner;",
  'node_modules/outer/node_modules/inner/index.d.ts': 'export interface Inner { id: number }',
};

const samples = (): Map<string, string[]> =>
  new Map(
    read('docs/.vitepress/finder/samples.txt')
      .split(/^## /m)
      .slice(1)
      .map((section) => section.trim().split('\n'))
      .map(([link = '', ...lines]) => [link, lines]),
  );

export function errorIndex(): Entry[] {
  const sampled = samples();
  const all = [...recipes(), ...recipesOn('limits.md'), ...recipesOn('errors.md')]
    .filter(({ link, errors }) => errors.length > 0 || sampled.has(link))
    .map(({ title, link, blocks: [first] }) => {
      const { code, errors } = readClaims(first?.code ?? '');
      const own = first ? [{ code, language: first.language }] : [];
      const more = (sampled.get(link) ?? []).map((line) => ({
        code: line,
        language: line.startsWith('/*tsx*/') ? 'tsx' : 'ts',
      }));
      sampled.delete(link);
      const failing = code.split('\n')[errors[0]?.line ?? 0]?.trim() || 'CompileError<"…">';
      return { title: first ? title : 'Reading our errors', link, failing, programs: [...own, ...more] };
    });
  if (sampled.size > 0) throw new Error(`No recipe is at ${[...sampled.keys()].join(', ')}`);

  const files: Files = Object.fromEntries(
    all.flatMap(({ programs }, entry) =>
      programs.map(({ code, language }, at) => [`${entry}-${at}.${language}`, code]),
    ),
  );
  const folder = scratchFolder('error-index', { ...modules, ...NESTED_PACKAGES, ...files });
  const options = { ...WITH_DOM, ...PUBLISHING, moduleDetection: 'force' };
  const runs = VERSIONS.map(
    (version) => compile(compilerFor(version), { folder, files: Object.keys(files), options }).diagnostics,
  );

  return all.map(({ programs, ...entry }, index) => {
    const errors = programs.flatMap(({ code, language }, at) => {
      const found = runs.flatMap(
        (diagnostics) => diagnostics.find(({ file }) => file === `${index}-${at}.${language}`) ?? [],
      );
      if (found.length === 0) throw new Error(`This sample has no error: ${code}`);
      return found.map((each) => `TS${each.code}: ${each.message}`);
    });
    return { ...entry, errors: [...new Set(errors)] };
  });
}
