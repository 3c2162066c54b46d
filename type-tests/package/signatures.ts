// Every export as it stands in the signature of a library, and as an application exports what it gets from that.
import type { Files } from '../harness/files.js';

/** The result of a function that is generic in `T`, a constraint for `T`, and a type argument that meets it. */
type Signature = [result: string, constraint?: string, argument?: string];

const CALLABLE = ['(...args: any[]) => any', '(row: Row) => Date'];
const COMPONENT = ['(props: any) => null', '(props: Row) => null'];
const GUARD = ['(value: any) => value is any', '(value: unknown) => value is Row'];
const GUARDS = [`(${GUARD[0]})[]`, `[${GUARD[1]}]`];
const TEXT = ['string', "'red' | 'green'"];
const LIST = ['unknown[]', "['a', 'b']"];

const ofT = (names: string, ...rest: string[]) =>
  Object.fromEntries(names.split(' ').map((name) => [name, [`${name}<T>`, ...rest] as Signature]));

/** A check is a parameter. */
const taking = (parameter: string): string => `(value: ${parameter}) => void`;

export const signatures: Record<string, Signature> = {
  ...ofT('NoInfer NoInferShim Writable TypeToken IsNever Define ExhaustiveList ComponentFactory WithThis'),
  ...ofT('Guard Assertion OneSided Truthy Refinement OptionalArg WrapperWith InjectProps StrictMethods'),
  ...ofT('Invariant Covariant Contravariant'),
  ...ofT('Widen Suggest IsLiteral', ...TEXT),
  ...ofT('IntersectAll Unique', ...LIST),
  ...ofT('Guarded GuardInput Asserted', ...GUARD),
  ...ofT('GuardedAny GuardedAll', ...GUARDS),
  ...ofT(
    'Wrapped Overloads OverloadParameters OverloadReturnType AsyncOverloads Bivariant UnionCall',
    ...CALLABLE,
  ),
  Promisified: ['Promisified<T>', CALLABLE[0], '(done: (error: Error | null, row: Row) => void) => void'],
  OmitEach: ["OmitEach<T, 'id'>"],
  CompileError: ["CompileError<'no', T>"],
  Check: ["Check<T, 'no'>", 'boolean', 'true'],
  Checked: [taking("Checked<Row, T, 'no'>"), 'boolean', 'true'],
  Not: ['Not<T>', 'boolean', 'true'],
  Extends: ['Extends<T, Row>'],
  SubsetsOf: ["SubsetsOf<T, ['a', 'b']>", ...LIST],
  SupersetsOf: ["SupersetsOf<T, ['a']>", ...LIST],
  Exact: [taking('T & Exact<T, Row>'), 'Row'],
  Exactly: [taking('Exactly<T, Row>'), 'Row'],
  Same: [taking('T & Same<T, Row>')],
  Template: ['Template'],
  ConstrainedTemplate: ['ConstrainedTemplate<T>'],
  Factory: ['Factory<BoxTemplate>'],
  RecordFactory: ['RecordFactory<BoxTemplate>'],
  ListFactory: ['ListFactory<BoxTemplate>'],
  Correlated: ['Correlated<BoxTemplate, { one: T; two: Date }>'],
  Rejected: ['Rejected<(value: unknown) => value is Date, T>'],
  Having: ["Having<T, 'name'>"],
  Refined: ['Refined<T, { key: 1 }>'],
  WriteType: ["WriteType<T, 'id'>", 'Row'],
  ...Object.fromEntries(
    'Pipe Flow Compose Wrapper GenericMemo GenericForwardRef GenericLazy'
      .split(' ')
      .map((name) => [name, [name]]),
  ),
};

/** How an application calls a result that is a function, with `input` of its own type `T` or of a known one. */
const CALLS: Record<string, Signature> = {
  Wrapper: ['(input)', ...CALLABLE],
  WrapperWith: ['(input)', ...CALLABLE],
  Pipe: ['(input, (value) => [value])'],
  Flow: ['((value: T) => [value])'],
  Compose: ['(input)', ...CALLABLE],
  Refinement: ['(input) ? input : undefined'],
  Define: ["({ id: 1, name: 'a' })"],
  ComponentFactory: ['({ input, getDataDefinition: () => ({ id: null }), create: (data) => data.id })'],
  Factory: ['({ value: input })'],
  RecordFactory: ['({ one: { value: input } })'],
  ListFactory: ['([{ value: input }])'],
  GenericMemo: ['(input)', ...COMPONENT],
  GenericForwardRef: ['((props: T & Row, ref: React.ForwardedRef<Date>) => null)'],
  GenericLazy: ['(async () => ({ default: input }))', ...COMPONENT],
  InjectProps: ['((props: T & Row) => null)'],
};

const isReact = (name: string): boolean => /^(Generic|InjectProps)/.test(name);

function statement(keyword: string, names: string[]): string {
  const from = (entry: string, own: string[]) => `${keyword} type { ${own.join(', ')} } from '${entry}';\n`;
  return (
    from(
      'inferkit',
      names.filter((name) => !isReact(name)),
    ) + from('inferkit/react', names.filter(isReact))
  );
}

/** The source of a library that has every signature, and re-exports these names. */
export const library = (reexported: string[]): string =>
  [
    statement('import', Object.keys(signatures)) + statement('export', reexported),
    'export interface Row { id: number; name?: string }',
    'export interface Box<Value> { value: Value }',
    "export interface BoxTemplate extends Template { shape: Box<this['A']> }",
    ...Object.entries(signatures).map(
      ([name, [result, constraint = 'unknown']]) =>
        `export declare function with${name}<T extends ${constraint}>(): ${result};`,
    ),
  ].join('\n');

/** Each line exports `known_Name` or `generic_Name`, with `_call` for the result of calling it. */
function exported(
  name: string,
  suffix: string,
  [, constraint = 'unknown', argument = 'Row']: Signature,
  use: string,
): string[] {
  return [
    `export const known_${name}${suffix} = (input: ${argument}) => { type T = ${argument}; return ${use}; };`,
    `export const generic_${name}${suffix} = <T extends ${constraint}>(input: T) => ${use};`,
  ];
}

export const application: Files = {
  'main.ts': [
    "import type * as React from 'react';",
    "import * as library from 'library';",
    "import type { Row } from 'library';",
    ...Object.entries(signatures).flatMap(([name, each]) =>
      exported(name, '', each, `library.with${name}<T>()`),
    ),
    ...Object.entries(CALLS).flatMap(([name, each]) =>
      exported(name, '_call', each, `library.with${name}<Row>()${each[0]}`),
    ),
  ].join('\n'),
};
