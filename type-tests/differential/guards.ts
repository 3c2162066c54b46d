// The types derived from guards, beside the branches of an `if`.
import { samples } from './collection.js';
import type { ChoosePairs, Comparison } from './comparison.js';
import { relatedPairs } from './values.js';

export const GUARDS_HEAD = `import { refine } from 'inferkit';
import type * as Kit from 'inferkit';
declare function stop(): never;
declare function has<Key extends PropertyKey>(key: Key): <Value>(value: Value) => value is Value & Kit.Having<Value, Key>;`;

const pairs = (somePairs: ChoosePairs) => [
  ...samples.map((sample) => [sample, sample] as const),
  ...relatedPairs,
  ...somePairs(samples, samples),
];

export const guardComparisons = (somePairs: ChoosePairs): Comparison[] => [
  ...pairs(somePairs).flatMap(([held, proven]): Comparison[] => {
    const type = `(${held.type}) | symbol`;
    const given = `const test = value<Kit.Guard<${proven.type}>>(), input = value<${type}>();`;
    const label = `${proven.name} in ${held.name}`;
    return [
      {
        label: `Rejected: ${label}`,
        given,
        plain: 'test(input) ? stop() : input',
        ours: `value<Kit.Rejected<typeof test, ${type}>>()`,
        sameType: true,
      },
      {
        label: `refine: ${label}`,
        given,
        plain: 'test(input) ? input : stop()',
        ours: `value<(${type})[]>().filter(refine(test))[0]`,
        sameType: true,
      },
    ];
  }),
  ...[...relatedPairs, ...somePairs(samples, samples, 0.3)].flatMap(([a, b]) =>
    Object.entries({ GuardedAny: '||', GuardedAll: '&&' }).map(([name, operator]) => ({
      label: `${name}: ${a.name} and ${b.name}`,
      given: `const a = value<Kit.Guard<${a.type}>>(), b = value<Kit.Guard<${b.type}>>(), input = value<unknown>();`,
      plain: `a(input) ${operator} b(input) ? input : stop()`,
      ours: `value<Kit.${name}<[typeof a, typeof b]>>()`,
      sameType: true,
    })),
  ),
  ...samples.map(({ name, type }) => ({
    label: `Having: ${name}`,
    given: `const row = value<{ member?: (${type}) | null }>();`,
    plain: 'row.member != null ? row.member : stop()',
    ours: "[row].filter(has('member'))[0].member",
    sameType: true,
  })),
];
