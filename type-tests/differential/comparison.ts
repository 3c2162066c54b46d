import fc from 'fast-check';
import { compileBatch } from '../properties/batch.js';
import type { Compiler } from '../harness/compilers.js';
import type { Options } from '../harness/project.js';
import { DECLARATIONS } from './collection.js';

/** One use of an export beside the plain code whose answer the compiler knows. */
export interface Comparison {
  /** The export, a colon, and the samples. `differences.ts` matches on it. */
  label: string;
  /** Statements that both sides need. */
  given?: string;
  /** Two expressions. Either both compile or neither does. */
  plain: string;
  ours: string;
  /** Whether they also have to have the same type. */
  sameType?: boolean;
  /** An error that ours alone may give, since finding it is the export's job. */
  mayReject?: RegExp;
  needs?: string;
}

/** Chooses pairs of samples. `share` is the size of this choice beside the others. */
export type ChoosePairs = <A, B>(left: A[], right: B[], share?: number) => [A, B][];

export const everyPair: ChoosePairs = (left, right) =>
  left.flatMap((a) => right.map((b): [typeof a, typeof b] => [a, b]));

/** A seeded choice. Set SEED and CASES to search further than CI does. */
export const seededPairs: ChoosePairs = (left, right, share = 1) => {
  const all = everyPair(left, right);
  const count = Math.min(all.length, Math.round(Number(process.env.CASES ?? 200) * share * 0.25));
  return fc.sample(fc.shuffledSubarray(all, { minLength: count, maxLength: count }), {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 1,
  })[0];
};

export interface Outcome {
  label: string;
  plainCompiles: boolean;
  /** The error that ours alone gives, or `''`. */
  ownError: string;
  /** How the two sides disagree, or `''`. */
  problem: string;
}

// Assignability both ways, as arguments, since a conditional type has no answer for a type parameter.
// `any` on one side only is told apart.
const SAME_VALUES = `
type IsAny<A> = { generic: false; [resolved: number]: [0] extends [1 & A] ? true : false }[[A] extends [unknown] ? any : 'generic'];
declare function anyness<A>(value: A): IsAny<A>;
declare function sameValues<A, B>(a: A, b: B): (a: A, b: B) => (a: IsAny<A>) => void;`;

export function compare(
  name: string,
  compiler: Compiler,
  head: string,
  comparisons: Comparison[],
  options: Options = {},
): Outcome[] {
  const blocks = comparisons.map(({ given = '', plain, ours, sameType }) => [
    `class Case { name = ''; method<T extends { id: number }>() { type Self = this; ${given}`,
    `const plain = ${plain};`,
    `const ours = ${ours};`,
    `${sameType ? 'sameValues(plain, ours)(ours, plain)(anyness(ours));' : ''} } }`,
  ]);
  return compileBatch(name, compiler, head + DECLARATIONS + SAME_VALUES, blocks, options).map(
    ([given, plain, ours, types], index) => {
      const { label, mayReject } = comparisons[index];
      const agrees = plain ? ours !== '' : ours ? mayReject?.test(ours) : types === '';
      const problem =
        given || !agrees
          ? `${blocks[index].join('\n')}\n// ${(given || plain || ours || 'The types differ.').slice(0, 300)}`
          : '';
      return { label, plainCompiles: plain === '', ownError: given || plain ? '' : ours, problem };
    },
  );
}
