import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Options } from '../project.js';
import { compilers } from '../compilers.js';
import type { Files } from '../files.js';
import { checkSnippets } from './check.js';

/** Tests, on every compiler, what the comments in each named program claim about it. */
export async function testClaims(
  folder: string,
  programs: Record<string, string>,
  options?: Options,
  imported?: Files,
) {
  const names = Object.keys(programs);
  const snippets = names.map((name) => ({
    language: /\.(js|tsx)$/.exec(name)?.[1] ?? 'ts',
    code: programs[name],
  }));
  for (const compiler of compilers) {
    const results = await checkSnippets(folder, compiler, snippets, options, imported);
    results.forEach((problems, index) => {
      test(`${folder}: ${names[index]} on ${compiler.version}`, () =>
        assert.ok(problems.length === 0, problems.join('\n')));
    });
  }
}
