// Every export as a generic caller, a publisher and an edge input meet it, beside its hand-written twin.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Compiler } from '../harness/compilers.js';
import type { Case } from './cases.js';
import { differences, type RoleDifference } from './differences.js';
import { explainsItself, outcomes, type Outcomes, type Shortfall } from './outcomes.js';

const covers = (difference: RoleDifference, { role, label }: Shortfall): boolean =>
  difference.role === role && difference.labels.test(label);

const describe = (shortfalls: Shortfall[]): string =>
  shortfalls.map(({ role, label, problem }) => `${role}: ${label}\n${problem.slice(0, 400)}`).join('\n\n');

export function testRoles(compiler: Compiler, cases: Case[]): Outcomes {
  const { accepted, shortfalls } = outcomes(compiler, cases);

  for (const name of new Set(cases.map((each) => each.name))) {
    test(`${name} does as well as its twin in each role on ${compiler.version}`, () => {
      const unlisted = shortfalls.filter(
        (each) =>
          each.label.startsWith(`${name},`) && !differences.some((difference) => covers(difference, each)),
      );
      assert.ok(unlisted.length === 0, describe(unlisted));
    });
  }

  test(`a refusal says what to do before it names a helper, on ${compiler.version}`, () => {
    const unexplained = shortfalls.filter(
      ({ role, label, problem }) =>
        role === 'caller' && !label.includes('with never') && !explainsItself(problem),
    );
    assert.ok(unexplained.length === 0, describe(unexplained));
  });
  return { accepted, shortfalls };
}

export const unusedDifferences = (shortfalls: Shortfall[]): RoleDifference[] =>
  differences.filter((difference) => !shortfalls.some((each) => covers(difference, each)));
