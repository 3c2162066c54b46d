// A member of an intersection has the types of all its declarations, so no type can take a redeclared constraint
// out of a slot. Way round: ConstrainedTemplate.
import { expectTypeOf } from 'expect-type';
import { factory, type ConstrainedTemplate, type Template } from 'inferkit';

interface Machine<States extends Record<string, unknown>> {
  states: States;
  initial: keyof States;
}
interface OldMachine extends Template {
  A: Record<string, unknown>;
  shape: Machine<this['A']>;
}
interface NewMachine extends ConstrainedTemplate<Record<string, unknown>> {
  shape: Machine<this['A']>;
}
factory<OldMachine>()({ states: { on: 1, off: 2 }, initial: 'of' });
// @ts-expect-error 'of' is not a state
factory<NewMachine>()({ states: { on: 1, off: 2 }, initial: 'of' });

interface Hook<Run extends (...args: any[]) => unknown> {
  run: Run;
}
interface OldHook extends Template {
  A: (...args: any[]) => unknown;
  shape: Hook<this['A']>;
}
interface NewHook extends ConstrainedTemplate<(...args: any[]) => unknown> {
  shape: Hook<this['A']>;
}
const hook = { run: (id: number) => `#${id}` };
expectTypeOf(factory<OldHook>()(hook).run('one')).toBeUnknown();
// @ts-expect-error run takes a number
factory<NewHook>()(hook).run('one');

interface Command<Args extends unknown[], Result> {
  run: (...args: Args) => Result;
  undo?: (result: Result, ...args: Args) => void;
}
interface OldCommand extends Template {
  A: unknown[];
  shape: Command<this['A'], this['B']>;
}
interface NewCommand extends ConstrainedTemplate<unknown[]> {
  shape: Command<this['A'], this['B']>;
}
// @ts-expect-error a callback may not leave a parameter out
factory<OldCommand>()({ run: (id: number, note: string) => true, undo: (result, id) => {} });
factory<NewCommand>()({ run: (id: number, note: string) => true, undo: (result, id) => {} });
