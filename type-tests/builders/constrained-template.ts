import {
  factory,
  listFactory,
  recordFactory,
  type ConstrainedTemplate,
  type Correlated,
  type Template,
} from 'inferkit';
import { expectTypeOf } from 'expect-type';

interface Machine<States extends Record<string, unknown>> {
  states: States;
  initial: keyof States;
}
interface MachineTemplate extends ConstrainedTemplate<Record<string, unknown>> {
  shape: Machine<this['A']>;
}
factory<MachineTemplate>()({ states: { on: 1, off: 2 }, initial: 'off' });
// @ts-expect-error 'of' is not a state
factory<MachineTemplate>()({ states: { on: 1, off: 2 }, initial: 'of' });
// @ts-expect-error 'of' is not a state
listFactory<MachineTemplate>()([{ states: { on: 1, off: 2 }, initial: 'of' }]);

interface Hook<Run extends (...args: any[]) => unknown> {
  run: Run;
}
interface HookTemplate extends ConstrainedTemplate<(...args: any[]) => unknown> {
  shape: Hook<this['A']>;
}
const hook = factory<HookTemplate>()({ run: (id: number) => `#${id}` });
expectTypeOf(hook.run(1)).toEqualTypeOf<string>();
// @ts-expect-error run takes a number
hook.run('one');

interface Command<Args extends unknown[], Result> {
  run: (...args: Args) => Result;
  undo?: (result: Result, ...args: Args) => void;
}
interface CommandTemplate extends ConstrainedTemplate<unknown[]> {
  shape: Command<this['A'], this['B']>;
}
factory<CommandTemplate>()({ run: (id: number, note: string) => true, undo: (result, id) => {} });

interface User {
  name: string;
  age: number;
}
interface Filter<Key extends keyof User> {
  key: Key;
  value: User[Key];
}
interface FilterTemplate extends ConstrainedTemplate<keyof User> {
  shape: Filter<this['A']>;
}
expectTypeOf(factory<FilterTemplate>()({ key: 'age', value: 18 })).toEqualTypeOf<Filter<'age'>>();
// @ts-expect-error an age is not a string
recordFactory<FilterTemplate>()({ adults: { key: 'age', value: 'eighteen' } });

const filters = recordFactory<FilterTemplate>();
filters({ adults: { key: 'age', value: 18 } }) satisfies { adults: Filter<'age'> };
// @ts-expect-error the key breaks the constraint
filters({ adults: { key: 'size', value: 18 } });

// A slot that nothing fills is its constraint, and each of the three has its own.
interface Triple extends ConstrainedTemplate<string, number, boolean> {
  shape: [this['A'], this['B'], this['C']];
}
expectTypeOf<Triple['shape']>().toEqualTypeOf<[string, number, boolean]>();
expectTypeOf(factory<Triple>()(['a', 1, true])).toEqualTypeOf<['a', 1, true]>();
// @ts-expect-error the third slot takes a boolean
factory<Triple>()(['a', 1, 'true']);
interface TooLoose extends ConstrainedTemplate<string> {
  // @ts-expect-error the shape needs a stricter constraint than the slot has
  shape: Filter<this['A']>;
}
interface Misspelt extends ConstrainedTemplate<string> {
  shpae: this['A'];
}
// @ts-expect-error it has no shape
factory<Misspelt>();

interface Edge<Constraint> extends ConstrainedTemplate<Constraint> {
  shape: [this['A']];
}
expectTypeOf(factory<Edge<any>>()([new Date()])).toEqualTypeOf<[Date]>();
expectTypeOf(factory<Edge<unknown>>()([new Date()])).toEqualTypeOf<[Date]>();
// @ts-expect-error nothing fits never
factory<Edge<never>>()([new Date()]);
export const generically = <Row extends object, Own extends Row>(own: Own): [Own] =>
  factory<Edge<Row>>()([own]);
export const builderFor = <Of extends Template>() => factory<Of>();
expectTypeOf(builderFor<FilterTemplate>()({ key: 'age', value: 18 })).toEqualTypeOf<Filter<'age'>>();

interface Entry<States extends Record<string, unknown>, Kind extends string> {
  kind: Kind;
  machine: Machine<States>;
}
interface EntryTemplate extends ConstrainedTemplate<Record<string, unknown>, string> {
  shape: Entry<this['A'], this['B']>;
}
expectTypeOf<Correlated<EntryTemplate, { lamp: { on: 1 }; door: { open: 1 } }>>().toEqualTypeOf<
  Entry<{ on: 1 }, 'lamp'> | Entry<{ open: 1 }, 'door'>
>();
// @ts-expect-error a payload breaks the constraint of slot A
expectTypeOf<Correlated<EntryTemplate, { lamp: 1; door: { open: 1 } }>>();
// @ts-expect-error a key breaks the constraint of slot B
expectTypeOf<Correlated<EntryTemplate, { 1: { on: 1 }; door: { open: 1 } }>>();
export const kindOf = <Kind extends 'lamp'>(
  entry: Correlated<EntryTemplate, { lamp: { on: 1 } }, Kind>,
): Kind => entry.kind;
