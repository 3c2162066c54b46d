// `OverloadReturnType` and `acceptUnions` against the compiler's own call resolution.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compilers } from '../harness/compilers.js';
import { compileBatch, sample } from './batch.js';

const SIMPLE = [
  "'a'",
  "'b'",
  'string',
  '1',
  'number',
  'true',
  'null',
  'undefined',
  'Date',
  '{ id: 1 }',
  '{ id: 1; at: 2 }',
  'string[]',
];
const WIDE = [
  "'a' | 1",
  'string | number',
  'string | undefined',
  'boolean',
  'object',
  'readonly string[]',
  'unknown',
  'any',
];
const simple = fc.constantFrom(...SIMPLE);
const type = fc.oneof(simple, fc.constantFrom(...WIDE));

const parameterList = fc
  .tuple(
    fc.array(type, { minLength: 1, maxLength: 2 }),
    fc.constantFrom('required', 'required', 'optional', 'rest'),
  )
  .map(([types, last]) =>
    types
      .map((each, at) =>
        at < types.length - 1 || last === 'required'
          ? `p${at}: ${each}`
          : last === 'optional'
            ? `p${at}?: ${each}`
            : `...p${at}: (${each})[]`,
      )
      .join(', '),
  );

const cases = sample(
  fc.record({
    signatures: fc.array(parameterList, { minLength: 2, maxLength: 20, size: 'max' }),
    args: fc.array(type, { maxLength: 3 }),
    members: fc.uniqueArray(fc.constantFrom("'a'", '1', 'null', 'Date', 'string[]'), {
      minLength: 2,
      maxLength: 2,
    }),
    after: fc.array(simple, { maxLength: 1 }),
  }),
).map(({ signatures, args, members: [left, right], after }) => {
  const values = (types: string[]) => types.map((each) => `value<${each}>()`).join(', ');
  const withFirst = (first: string) => values([first, ...after]);
  return {
    declaration: `let f!: { ${signatures.map((list, at) => `(${list}): ${at};`).join(' ')} };`,
    call: `const called = f(${values(args)});`,
    sameAsCall: `same<OverloadReturnType<typeof f, [${args.join(', ')}]>, typeof called>(true);`,
    isNever: `same<OverloadReturnType<typeof f, [${args.join(', ')}]>, never>(true);`,
    wholeCall: `const whole = f(${withFirst(`${left} | ${right}`)});`,
    memberCalls: `const left = f(${withFirst(left)}), right = f(${withFirst(right)});`,
    unionCall: `const united = acceptUnions(f)(${withFirst(`${left} | ${right}`)});`,
    sameAsWhole: 'same<typeof united, typeof whole>(true);',
    sameAsMembers: 'same<typeof united, typeof left | typeof right>(true);',
  };
});

const HEAD = `import { acceptUnions, type OverloadReturnType } from 'inferkit';\ndeclare function value<T>(): T;`;

for (const compiler of compilers) {
  const results = compileBatch('overloads', compiler, HEAD, cases.map(Object.values)).map(
    (errors, index) => ({
      source: Object.values(cases[index]).join('\n'),
      compiles: Object.fromEntries(Object.keys(cases[index]).map((name, at) => [name, errors[at] === ''])),
    }),
  );
  const holds = (property: (compiles: Record<string, boolean>) => boolean) => {
    const failures = results.filter(({ compiles }) => !compiles.declaration || !property(compiles));
    assert.ok(failures.length === 0, failures.map(({ source }) => source).join('\n\n'));
  };

  test(`the sample has calls of every outcome on ${compiler.version}`, () => {
    const outcomes = results.flatMap(({ compiles }) => [
      compiles.call ? 'match' : 'no match',
      compiles.wholeCall ? 'whole' : compiles.memberCalls ? 'members' : 'uncovered',
    ]);
    assert.equal(new Set(outcomes).size, 5);
  });
  test(`OverloadReturnType agrees with a call on ${compiler.version}`, () =>
    holds(({ call, sameAsCall, isNever }) => (call ? sameAsCall : isNever)));
  test(`acceptUnions agrees with a call for each member on ${compiler.version}`, () =>
    holds(({ wholeCall, memberCalls, unionCall, sameAsWhole, sameAsMembers }) =>
      wholeCall ? unionCall && sameAsWhole : memberCalls ? unionCall && sameAsMembers : !unionCall,
    ));
}
