// Ordinary uses of every export, as source text. `In` stands for a type and `input` for a value of it.
// `Kit` is inferkit on one side of a comparison, and fixtures/by-hand.ts on the other.

/** What both sides declare. A declaration has to keep the names `Row` and `Box`. */
export const PRELUDE = `import * as React from 'react';
export interface Row { id: number; name?: string }
export interface Box<Value> { value: Value }
export interface Field<Value> { initial: Value; show?: (value: Value) => string }
export interface FieldTemplate extends Kit.Template { shape: Field<this['A']> }
export interface BoxTemplate extends Kit.ConstrainedTemplate<Box<unknown>> { shape: Field<this['A']> }
export interface Order<Value> { first: Value; rank(left: Value): number }
export declare function value<Value>(): Value;
export declare function accepts<Target>(value: Target): void;
export declare function nested<Outer extends Box<object> | Box<unknown[]> | {} | null | undefined>(inner: Outer): Outer;
export declare function hasKey(value: unknown): value is { key: 1 };
export declare function show(value: unknown): string;`;

/** A type that is read, and so published, and that is written to where the hand-written one allows it. */
const asType = (type: string, written?: string): string[] => [
  `value<${type}>()`,
  `accepts<${type}>(${written ?? `value<${type}>()`})`,
  `accepts<In>(value<${type}>())`,
  // An `any` fits every type argument, unless the type has made its variance unmeasurable.
  `accepts<Job<In>>(value<Job<any>>()) where interface Job<Own> { own: ${type.replaceAll(/\bIn\b/g, 'Own')}; start: {} extends Own ? 1 : 2 }`,
  // The result has an expected type, which takes part in inferring `Own`.
  `nested(value<<Own>(own: Own) => Box<${type.replaceAll(/\bIn\b/g, 'Own')}>>()(input))`,
];

const STEP = 'value<(input: In) => Box<In>>()';
const COMPONENT = '(props: { item: In; theme: string }) => null';

export const uses: Record<string, string[]> = {
  NoInfer: [
    ...asType('Kit.NoInfer<In>', 'input'),
    'value<<V>(a: V, b: Kit.NoInfer<V>) => V>()(input, input)',
  ],
  NoInferShim: [
    ...asType('Kit.NoInferShim<In>', 'input'),
    'value<<V>(a: V, b: Kit.NoInferShim<V>) => V>()(input, input)',
  ],
  Widen: asType('Kit.Widen<In>', 'input'),
  Writable: [...asType('Kit.Writable<In>', 'input'), 'value<Kit.Writable<readonly [In]>>()'],
  typeToken: ['Kit.typeToken<In>()'],
  TypeToken: asType('Kit.TypeToken<In>', 'Kit.typeToken<In>()'),
  Suggest: asType('Kit.Suggest<In & string>', "'other'").slice(0, 1),
  OmitEach: [...asType("Kit.OmitEach<In, 'id'>"), "value<Kit.OmitEach<Order<In>, 'rank'>>()"],
  IntersectAll: [...asType('Kit.IntersectAll<[In, Row]>'), 'value<Kit.IntersectAll<In & unknown[]>>()'],

  CompileError: ["value<Kit.CompileError<'no', In>>() && 1"],
  Check: ["value<<V>(a: V & Kit.Check<Kit.Extends<V, unknown>, 'no'>) => V>()(input)"],
  Checked: ["value<<V>(a: Kit.Checked<V, Kit.Extends<V, Box<unknown>>, 'no'>) => V>()({ value: input })"],
  Extends: ['value<Kit.Extends<In, Row>>()', 'value<Kit.Extends<Box<In>, Box<Row>>>()'],
  Not: ['value<Kit.Not<Kit.IsNever<In>>>()'],
  IsNever: ['value<Kit.IsNever<In>>()'],
  IsLiteral: ['value<Kit.IsLiteral<In>>()'],
  SubsetsOf: ['value<Kit.SubsetsOf<[In], [In, 1]>>()'],
  SupersetsOf: ['value<Kit.SupersetsOf<[In, 1], [In]>>()'],
  Exact: [
    'value<Kit.Exact<In, In>>()',
    'value<<V extends In>(a: V & Kit.Exact<V, In>) => V>()(input)',
    'value<<V extends Box<unknown>>(a: V & Kit.Exact<V, Box<unknown>>) => V>()(value<Box<In>>())',
  ],
  Exactly: [
    'value<<V extends In>(a: Kit.Exactly<V, In>) => V>()(input)',
    'value<<V extends Box<In>>(a: Kit.Exactly<V, Box<In>>) => V>()({ value: input }).value',
    'value<<V extends Box<Row>>(a: Kit.Exactly<V, Box<Row>>) => void>()({ value: input })',
  ],
  Same: ['value<Kit.Same<In, Row>>()', 'value<<A, B>(a: A, b: B & Kit.Same<A, B>) => A>()(input, input)'],
  Unique: ['value<<List extends unknown[] | []>(list: List & Kit.Unique<List>) => void>()([input])'],

  define: [
    'Kit.define<In>()',
    'Kit.define<In>()(input)',
    'Kit.define<{ data: In; error: Error | In | null }>()({ data: input, error: null }).data',
    'Kit.define<{ box: Box<unknown> }>()({ box: value<Box<In>>() })',
    'Kit.define<{ all: In[]; get(): In }>()({ all: [input], get: () => input }).get()',
    'void Kit.define<{ row: Row }>()({ row: input })',
  ],
  Define: ['value<Kit.Define<In>>()'],
  exhaustiveList: ['Kit.exhaustiveList<In>()', 'void Kit.exhaustiveList<In>()([input])'],
  ExhaustiveList: ['value<Kit.ExhaustiveList<In>>()'],
  componentFactory: [
    'Kit.componentFactory<In>()',
    'Kit.componentFactory<{ item: In; other: 1 }, In>()({ getDataDefinition: () => ({ item: null }), create: (data) => data.item }).create({ item: input })',
    'Kit.componentFactory<Row, string>()({ state: input, getDataDefinition: () => ({ id: null }), create: (data) => show(data.id) })',
    'Kit.componentFactory<In & Row, number>()({ getDataDefinition: () => ({ id: null }), create: (data) => data.id })',
  ],
  ComponentFactory: [
    'value<Kit.ComponentFactory<Row, string, {}, Box<In>>>()({ create: () => show(1) }).value',
  ],
  WithThis: asType('Kit.WithThis<In, Row>'),
  Template: ['value<(FieldTemplate & { A: In })["shape"]>()'],
  ConstrainedTemplate: ['Kit.factory<BoxTemplate>()({ initial: value<Box<In>>() })'],
  factory: ['Kit.factory<FieldTemplate>()({ initial: input, show: (each) => show(each) })'],
  Factory: ['value<Kit.Factory<FieldTemplate>>()(value<Field<In>>())'],
  recordFactory: [
    'Kit.recordFactory<FieldTemplate>()({ one: { initial: input, show: (each) => show(each) } })',
  ],
  RecordFactory: [
    'value<Kit.RecordFactory<FieldTemplate>>()({ one: value<Field<In>>() })',
    'value<Kit.RecordFactory<FieldTemplate>>()(value<{ [Key in keyof (In & Row)]: Field<(In & Row)[Key]> }>())',
  ],
  listFactory: ['Kit.listFactory<FieldTemplate>()([{ initial: input, show: (each) => show(each) }])'],
  ListFactory: ['value<Kit.ListFactory<FieldTemplate>>()([value<Field<In>>(), { initial: 1 }])'],
  Correlated: asType('Kit.Correlated<FieldTemplate, { one: In; two: 2 }>', '{ initial: input }'),

  Guard: asType('Kit.Guard<In>', '(each): each is In => true'),
  Assertion: asType('Kit.Assertion<In>', '() => {}'),
  Guarded: [...asType('Kit.Guarded<Kit.Guard<In>>', 'input'), 'value<Kit.Guarded<Kit.Guard<Row> & In>>()'],
  Asserted: [...asType('Kit.Asserted<Kit.Assertion<In>>', 'input'), 'value<Kit.Asserted<In>>()'],
  GuardInput: asType('Kit.GuardInput<(input: In) => boolean>', 'input'),
  Rejected: [
    ...asType('Kit.Rejected<Kit.Guard<string>, In | string>'),
    'value<Kit.Rejected<Kit.Guard<In>, In | 1>>()',
  ],
  GuardedAny: [
    ...asType('Kit.GuardedAny<[Kit.Guard<In>, Kit.Guard<1>]>', 'input'),
    'value<Kit.GuardedAny<In & unknown[]>>()',
  ],
  GuardedAll: [
    ...asType('Kit.GuardedAll<[Kit.Guard<In>, Kit.Guard<Row>]>'),
    'value<Kit.GuardedAll<In & unknown[]>>()',
  ],
  OneSided: asType('Kit.OneSided<In>'),
  Truthy: asType('Kit.Truthy<In | null>'),
  Having: [...asType("Kit.Having<In, 'key'>"), "value<Kit.Having<Partial<Box<In>>, 'value'>>()"],
  refine: [
    '[input].filter(Kit.refine(hasKey))',
    'accepts<(In & { key: 1 })[]>([input].filter(Kit.refine(hasKey)))',
    'value<unknown[]>().filter(Kit.refine(value<Kit.Guard<In>>()))',
  ],
  Refinement: ['value<Kit.Refinement<In>>()'],
  Refined: asType('Kit.Refined<In, { key: 1 }>'),

  Pipe: [`value<Kit.Pipe>()(input, ${STEP}, (box) => box.value)`, 'value<Kit.Pipe>()(1, input)'],
  Flow: [
    `value<Kit.Flow>()(${STEP}, (box) => box.value)`,
    'value<Kit.Flow>()(input, show)',
    'value<Kit.Flow>()(value<(...args: In & readonly unknown[]) => 1>(), show)',
  ],
  Compose: [
    `value<Kit.Compose>()(show, ${STEP})`,
    'value<Kit.Compose>()(show, input)',
    'value<Kit.Compose>()(input)',
  ],
  Wrapper: [`value<Kit.Wrapper>()(${STEP})`, 'value<Kit.Wrapper>()(input)'],
  WrapperWith: [`value<Kit.WrapperWith<In>>()(${STEP})`, 'value<Kit.WrapperWith<Row>>()(input)'],
  Wrapped: asType('Kit.Wrapped<(input: In) => void>', '() => {}'),
  Overloads: [
    ...asType('Kit.Overloads<(input: In) => In>', '(each: In) => each'),
    'value<Kit.Overloads<In>>()',
  ],
  OverloadParameters: [
    ...asType('Kit.OverloadParameters<(input: In) => void>', '[input]'),
    'value<Kit.OverloadParameters<In>>()',
  ],
  OverloadReturnType: [
    ...asType('Kit.OverloadReturnType<(input: In) => In, [In]>', 'input'),
    'value<Kit.OverloadReturnType<In>>()',
  ],
  AsyncOverloads: [
    ...asType('Kit.AsyncOverloads<(input: In) => Box<In>>', 'async (each: In) => ({ value: each })'),
    'value<Kit.AsyncOverloads<In>>()',
  ],
  Promisified: asType(
    'Kit.Promisified<(input: In, done: (error: Error | null, box: Box<In>) => void) => void>',
    'async (each: In) => ({ value: each })',
  ).concat('value<Kit.Promisified<In>>()'),
  OptionalArg: [
    'value<Kit.OptionalArg<In>>()',
    ...asType('(...args: Kit.OptionalArg<In>) => void', '(each?: In) => {}'),
    'value<(...args: Kit.OptionalArg<In>) => void>()(input)',
  ],
  acceptUnions: [`Kit.acceptUnions(${STEP})(input)`, 'Kit.acceptUnions(input)'],
  UnionCall: ['value<Kit.UnionCall<In>>() && 1'],

  Invariant: asType('Kit.Invariant<In>', '{}'),
  Covariant: asType('Kit.Covariant<In>', '{}'),
  Contravariant: asType('Kit.Contravariant<In>', '{}'),
  StrictMethods: [
    ...asType('Kit.StrictMethods<Order<In>>', 'value<Order<In>>()'),
    ...asType('Kit.StrictMethods<In>', 'input'),
  ],
  Bivariant: [...asType('Kit.Bivariant<(input: In) => void>', '() => {}'), 'value<Kit.Bivariant<In>>()'],
  WriteType: [
    ...asType("Kit.WriteType<Box<In>, 'value'>", 'input'),
    "value<Kit.WriteType<In & Row, 'id'>>()",
  ],

  genericMemo: [
    `Kit.genericMemo(React.memo)(${COMPONENT})`,
    'Kit.genericMemo(React.memo)((props: In & Row) => null)',
  ],
  GenericMemo: ['value<Kit.GenericMemo>()(input)'],
  genericForwardRef: [
    'Kit.genericForwardRef(React.forwardRef)((props: Box<In>, ref: React.ForwardedRef<In>) => null)',
  ],
  GenericForwardRef: [
    'value<Kit.GenericForwardRef>()((props: In & Row, ref: React.ForwardedRef<Date>) => null)',
  ],
  genericLazy: [`Kit.genericLazy(React.lazy)(async () => ({ default: ${COMPONENT} }))`],
  GenericLazy: [
    'value<Kit.GenericLazy>()(async () => ({ default: input }))',
    'value<Kit.GenericLazy>()(() => input)',
  ],
  InjectProps: [
    `value<Kit.InjectProps<{ theme: string }>>()(${COMPONENT})`,
    `value<Kit.InjectProps<{ item: In }>>()(${COMPONENT})`,
    'value<Kit.InjectProps<{ theme: string }>>()((props: In & { theme: string }) => null)',
  ],
};
