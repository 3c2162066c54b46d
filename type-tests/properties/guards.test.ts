// The types derived from a list of guards against a model of what those guards can return.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compilers } from '../harness/compilers.js';
import { compileBatch, sample } from './batch.js';

const ATOMS = ['string', 'number', 'bigint', 'symbol', 'null'];
const union = (atoms: string[]) => atoms.join(' | ') || 'never';

const guard = fc.record({
  kind: fc.constantFrom('guard', 'guard', 'one-sided', 'predicate', 'assertion'),
  atoms: fc.subarray(ATOMS, { minLength: 1 }),
  extra: fc.constantFrom('', ', index: number', ', ...rest: string[]'),
});
type Model = typeof guard extends fc.Arbitrary<infer Each> ? Each : never;

function typeText({ kind, atoms, extra }: Model) {
  const result = {
    guard: `value is ${union(atoms)}`,
    'one-sided': `value is OneSided<${union(atoms)}>`,
    predicate: 'boolean',
    assertion: `asserts value is ${union(atoms)}`,
  }[kind];
  return `((value: Atom${extra}) => ${result})`;
}

const canPass = ({ kind, atoms }: Model, atom: string) => kind === 'predicate' || atoms.includes(atom);
// `null` is a single value, so even a one-sided guard that can pass it always does.
const canFail = ({ kind, atoms }: Model, atom: string) =>
  !(atoms.includes(atom) && (kind === 'guard' || (kind === 'one-sided' && atom === 'null')));

const cases = sample(fc.array(guard, { minLength: 1, maxLength: 4 })).map((guards) => {
  const admits = (derived: string, isPossible: (atom: string) => boolean) =>
    `same<Admitted<${derived}>, ${union(ATOMS.filter(isPossible))}>(true);`;
  return [
    `type Guards = [${guards.map(typeText).join(', ')}];`,
    admits('GuardedAny<Guards>', (atom) => guards.some((each) => canPass(each, atom))),
    admits('Guarded<Guards[number]>', (atom) => guards.some((each) => canPass(each, atom))),
    admits('GuardedAll<Guards>', (atom) => guards.every((each) => canPass(each, atom))),
    admits('Rejected<Guards[number], Atom>', (atom) => guards.some((each) => canFail(each, atom))),
  ];
});

const HEAD = `import type { Guarded, GuardedAll, GuardedAny, OneSided, Rejected } from 'inferkit';
type Atom = ${union(ATOMS)};
type Admitted<T, Each = Atom> = Each extends unknown ? ([T & Each] extends [never] ? never : Each) : never;`;

for (const compiler of compilers) {
  test(`derived types admit exactly the possible values on ${compiler.version}`, () => {
    const disagreements = compileBatch('guards', compiler, HEAD, cases).flatMap((errors, index) =>
      errors.flatMap((error, at) => (error ? [`${cases[index][0]}\n${cases[index][at]}`] : [])),
    );
    assert.ok(disagreements.length === 0, disagreements.join('\n\n'));
  });
}
