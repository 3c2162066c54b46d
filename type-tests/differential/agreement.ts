// Each export against the compiler's own answer for the plain code that it stands for.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { isAtLeast, type Compiler } from '../harness/compilers.js';
import { root } from '../harness/files.js';
import { WITH_DOM, type Options } from '../harness/project.js';
import { compare, type ChoosePairs, type Comparison, type Outcome } from './comparison.js';
import { differences, type Difference } from './differences.js';
import { functionComparisons, FUNCTIONS_HEAD } from './functions.js';
import { guardComparisons, GUARDS_HEAD } from './guards.js';
import { REACT_HEAD, reactComparisons } from './react.js';
import { slotComparisons, SLOTS_HEAD } from './slots.js';
import { valueComparisons, VALUES_HEAD } from './values.js';

function react18(compiler: Compiler): Options {
  const types = join(root, 'node_modules/types-react-18', compiler.version === '5.0' ? 'ts5.0' : '');
  return {
    ...WITH_DOM,
    paths: { react: [join(types, 'index.d.ts')], 'react/jsx-runtime': [join(types, 'jsx-runtime.d.ts')] },
  };
}

const groups: [
  name: string,
  head: string,
  comparisons: (choose: ChoosePairs) => Comparison[],
  options?: (compiler: Compiler) => Options,
][] = [
  ['values', VALUES_HEAD, valueComparisons],
  ['slots', SLOTS_HEAD, slotComparisons],
  ['guards', GUARDS_HEAD, guardComparisons],
  ['functions', FUNCTIONS_HEAD, functionComparisons],
  ['react-19', REACT_HEAD, () => reactComparisons, () => WITH_DOM],
  ['react-18', REACT_HEAD, () => reactComparisons, react18],
];

export const explains = ({ labels, error }: Difference, { label, ownError }: Outcome): boolean =>
  labels.test(label) && (error?.test(ownError) ?? true);

/** Tests every comparison on these compilers, and returns those that disagree. */
export function testAgreement(
  run: string,
  choose: ChoosePairs,
  compilers: Compiler[],
  isChosen: (group: string) => boolean = () => true,
): Outcome[] {
  const disagreeing: Outcome[] = [];

  for (const compiler of compilers) {
    for (const [group, head, all, options] of groups.filter(([name]) => isChosen(name))) {
      const comparisons = all(choose).filter(({ needs = '0' }) => isAtLeast(compiler, needs));
      const outcomes = compare(
        `differential-${group}-${run.replace(' ', '-')}`,
        compiler,
        head,
        comparisons,
        options?.(compiler),
      );
      const problems = outcomes.filter(({ problem }) => problem !== '');
      disagreeing.push(...problems);

      for (const name of new Set(outcomes.map(({ label }) => label.replace(/:.*/, '')))) {
        const isOwn = ({ label }: { label: string }) => label.startsWith(`${name}:`);
        test(`${name} agrees with its plain twin (${group}, ${run}) on ${compiler.version}`, () => {
          assert.ok(
            outcomes.some((each) => isOwn(each) && each.plainCompiles && each.problem === ''),
            'No plain twin compiles.',
          );
          const unlisted = problems.filter(
            (each) => isOwn(each) && !differences.some((difference) => explains(difference, each)),
          );
          assert.ok(
            unlisted.length === 0,
            unlisted.map(({ label, problem }) => `${label}\n${problem}`).join('\n\n'),
          );
        });
      }
    }
  }
  return disagreeing;
}
