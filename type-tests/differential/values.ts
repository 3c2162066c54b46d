// The exports that take a value or a type, beside their plain twins.
import { samples, type Sample } from './collection.js';
import type { ChoosePairs, Comparison } from './comparison.js';

export const VALUES_HEAD = `import { define, factory, listFactory, recordFactory } from 'inferkit';
import type * as Kit from 'inferkit';
declare function exact<Shape>(): <Value extends Shape>(value: Value & Kit.Exact<Value, Shape>) => void;
declare function exactly<Shape>(): <Value extends Shape>(value: Kit.Exactly<Value, Shape>) => void;
declare function accepts<Shape>(value: Shape): void;
declare function blocked<Shape>(source: Shape, other: Kit.NoInfer<Shape>): Shape;
declare function diff<A, B>(before: A, after: B & Kit.Same<A, B>): void;
declare function plainSet<Target, Key extends keyof Target>(target: Target, key: Key, value: Target[Key]): void;
declare function set<Target, Key extends keyof Target>(target: Target, key: Key, value: Kit.WriteType<Target, Key>): void;
declare function merge<Parts extends unknown[]>(...parts: Parts): Kit.IntersectAll<Parts>;
interface Field<Value> { initial: Value; show?: (value: Value) => string }
interface FieldTemplate extends Kit.Template { shape: Field<this['A']> }
type Choice<Value> = { kind: 'one'; value: Value } | { kind: 'many'; value: Value[]; show?: (value: Value) => string };
interface ChoiceTemplate extends Kit.Template { shape: Choice<this['A']> }
interface Handler<Value> { data: Value; handle(value: Value): void }`;

const NESTINGS: [name: string, type: (inner: string) => string, value: (inner: string) => string][] = [
  ['bare', (type) => type, (value) => value],
  [
    'in a member',
    (type) => `{ member?: ${type}; on?: (id: number) => void }`,
    (value) => `{ member: ${value}, on: (id) => {} }`,
  ],
  ['in a list', (type) => `(${type})[]`, (value) => `[${value}]`],
  ['in a result', (type) => `{ make: () => ${type} }`, (value) => `{ make: () => (${value}) }`],
];

const shapeChecks = (label: string, type: string, value: string, mayReject?: RegExp): Comparison[] =>
  Object.entries({ define: 'define', Exact: 'exact', Exactly: 'exactly' }).map(([name, call]) => ({
    label: `${name}: ${label}`,
    plain: `(${value}) satisfies ${type}`,
    ours: `${call}<${type}>()(${value})`,
    mayReject,
  }));

const ownValues = samples.flatMap((sample) => sample.values.map((value) => ({ ...sample, value })));
const typed = ({ type }: Sample) => `value<${type}>()`;
const [bare, ...nested] = NESTINGS;

/** These are never left to chance: the older compilers treat a type parameter differently in each nesting. */
const alwaysTried = ownValues.flatMap((own) =>
  (own.name === 'type parameter' ? NESTINGS : [bare]).map((nesting) => [own, nesting] as const),
);

const shapes = (somePairs: ChoosePairs): Comparison[] => [
  ...[...alwaysTried, ...somePairs(ownValues, nested)].flatMap(
    ([{ name, type, value }, [where, nestType, nestValue]]) =>
      shapeChecks(`${name}, ${where}`, nestType(type), nestValue(value)),
  ),
  // Another sample's value may really have an unknown key.
  ...somePairs(samples, samples, 0.5).flatMap(([shape, other]) =>
    shapeChecks(`${other.name} as ${shape.name}`, shape.type, typed(other), /unknown key\b/),
  ),
];

const noInfer = (somePairs: ChoosePairs): Comparison[] => [
  ...samples.map(({ name, type }) => ({
    label: `NoInfer: ${name}`,
    plain: `value<${type}>()`,
    ours: `value<Kit.NoInfer<${type}>>()`,
    sameType: true,
  })),
  ...[
    ...ownValues,
    ...ownValues
      .filter(({ value }) => /^\{ .* \}$/.test(value))
      .map((own) => ({ ...own, value: own.value.replace('{', '{ stray: 1,') })),
  ].map(({ name, type, value }) => ({
    label: `NoInfer: a value for ${name}`,
    plain: `accepts<${type}>(${value})`,
    ours: `accepts<Kit.NoInfer<${type}>>(${value})`,
  })),
  ...somePairs(samples, samples).map(([source, other]) => ({
    label: `NoInfer: ${other.name} after ${source.name}`,
    needs: '5.4',
    given: 'const builtIn = value<<Shape>(source: Shape, other: NoInfer<Shape>) => Shape>();',
    plain: `builtIn(${typed(source)}, ${typed(other)})`,
    ours: `blocked(${typed(source)}, ${typed(other)})`,
    sameType: true,
  })),
];

const asFactory = (label: string, template: string, entry: string): Comparison[] =>
  Object.entries({ recordFactory: `({ entry: ${entry} }).entry`, listFactory: `([${entry}])[0]` }).map(
    ([builder, call]) => ({
      label: `${builder}: ${label}`,
      plain: `factory<${template}>()(${entry})`,
      ours: `${builder}<${template}>()${call}`,
      sameType: true,
    }),
  );

const entries = (somePairs: ChoosePairs): Comparison[] => [
  ...samples.flatMap((sample) =>
    asFactory(sample.name, 'FieldTemplate', `{ initial: ${typed(sample)}, show: (each) => '' }`),
  ),
  ...somePairs(samples, [0], 0.3).flatMap(([sample]) =>
    asFactory(`many of ${sample.name}`, 'ChoiceTemplate', `{ kind: 'many', value: [${typed(sample)}] }`),
  ),
  ...samples
    .slice(0, 6)
    .flatMap(({ name, type, values }) =>
      asFactory(
        `${name}, narrowed by a callback`,
        'FieldTemplate',
        `{ initial: ${values[0]}, show: (each: ${type}) => '' }`,
      ),
    ),
];

const related = (...names: [string, string][]) =>
  names.map((pair) => pair.map((name) => samples.find((each) => each.name === name)!) as [Sample, Sample]);

/** Pairs that random choice would seldom find, and in which one is assignable to the other. */
export const relatedPairs: [Sample, Sample][] = related(
  ['error', 'error subclass'],
  ['optional class', 'optional subclass'],
  ['private class', 'private subclass'],
  ['number', 'numeric enum'],
  ['string', 'string enum'],
  ['string', 'brand'],
  ['array', 'array of any'],
  ['array', 'readonly array'],
  ['interface', 'alias'],
  ['interface', 'readonly members'],
  ['object', 'union'],
  ['recursive alias', 'array'],
).flatMap(([a, b]) => [
  [a, b],
  [b, a],
]);

const pairs = (somePairs: ChoosePairs) => [
  ...samples.map((sample) => [sample, sample] as const),
  ...relatedPairs,
  ...somePairs(samples, samples, 0.5),
];

const others = (somePairs: ChoosePairs): Comparison[] => [
  ...pairs(somePairs).map(([a, b]) => ({
    label: `Same: ${a.name} and ${b.name}`,
    plain: `[accepts<${a.type}>(${typed(b)}), accepts<${b.type}>(${typed(a)})]`,
    ours: `diff(${typed(a)}, ${typed(b)})`,
  })),
  ...[...relatedPairs, ...somePairs(samples, samples, 0.3)].flatMap(([a, b]) => [
    {
      label: `StrictMethods: ${b.name} for ${a.name}`,
      given: `const own = { data: ${typed(a)}, handle(each: ${b.type}) {} };`,
      plain: `accepts<{ data: ${a.type}; handle: (value: ${a.type}) => void }>(own)`,
      ours: `accepts<Kit.StrictMethods<Handler<${a.type}>>>(own)`,
    },
    {
      label: `WriteType: ${b.name} to ${a.name}`,
      plain: `plainSet(value<{ member: ${a.type} }>(), 'member', ${typed(b)})`,
      ours: `set(value<{ member: ${a.type} }>(), 'member', ${typed(b)})`,
    },
    {
      label: `IntersectAll: ${a.name} and ${b.name}`,
      plain: `value<(${a.type}) & (${b.type})>()`,
      ours: `merge(${typed(a)}, ${typed(b)})`,
      sameType: true,
    },
  ]),
  ...samples.flatMap(({ name, type }): Comparison[] => [
    {
      label: `StrictMethods: reading ${name}`,
      plain: `value<${type}>()`,
      ours: `value<Kit.StrictMethods<Handler<${type}>>>().data`,
      sameType: true,
    },
    {
      label: `WriteType: ${name}`,
      plain: 'true',
      ours: `set(value<{ member: ${type} }>(), 'member', value<${type}>())`,
    },
    { label: `Writable: ${name}`, plain: 'true', ours: `accepts<${type}>(value<Kit.Writable<${type}>>())` },
    {
      label: `OmitEach: ${name}`,
      plain: `value<Omit<{ id: 1; member?: ${type} }, 'id'>>()`,
      ours: `value<Kit.OmitEach<{ id: 1; member?: ${type} }, 'id'>>()`,
      sameType: true,
    },
    {
      label: `OptionalArg: ${name}`,
      plain: `accepts<${type}>({})`,
      ours: `value<(...args: Kit.OptionalArg<${type}>) => void>()()`,
    },
    {
      label: `Suggest: ${name}`,
      plain: `accepts<string>(value<${type}>())`,
      ours: `accepts<Kit.Suggest<'a' | 'b'>>(value<${type}>())`,
    },
  ]),
];

export const valueComparisons = (somePairs: ChoosePairs): Comparison[] => [
  ...shapes(somePairs),
  ...noInfer(somePairs),
  ...entries(somePairs),
  ...others(somePairs),
];
