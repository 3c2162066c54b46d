import fc from 'fast-check';
import { compile, describeDiagnostics } from '../harness/compile.js';
import type { Options } from '../harness/project.js';
import type { Compiler } from '../harness/compilers.js';
import { scratchFolder } from '../harness/files.js';

/** Set SEED and CASES to search further than CI does. */
export const sample = <T>(arbitrary: fc.Arbitrary<T>): T[] =>
  fc.sample(arbitrary, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.CASES ?? 200),
    unbiased: true,
  });

// Assignability both ways, with `any` told apart.
const SAME = `declare function same<A, B>(verdict: [A, B, 0 extends 1 & A ? 1 : 0] extends [B, A, 0 extends 1 & B ? 1 : 0] ? true : false): void;`;

/** Compiles every case in one run. A case is a block of lines; the result has the error, or '', for each line. */
export function compileBatch(
  name: string,
  compiler: Compiler,
  head: string,
  cases: string[][],
  options: Options = {},
): string[][] {
  const lines = `${head}\n${SAME}`.split('\n');
  const headLength = lines.length;
  const starts = cases.map((block) => lines.push('{', ...block, '}') - block.length);
  const file = head.includes("from 'react'") ? 'batch.tsx' : 'batch.ts';
  const folder = scratchFolder(name, { [file]: lines.join('\n') });
  const { diagnostics } = compile(compiler, { folder, files: [file], options });
  const inHead = diagnostics.find((each) => each.file !== file || each.line <= headLength);
  if (inHead) throw new Error(describeDiagnostics([inHead]));
  const firstError = new Map(diagnostics.toReversed().map(({ line, message }) => [line, message]));
  return cases.map((block, index) => block.map((_, offset) => firstError.get(starts[index] + offset) ?? ''));
}
