import { expectTypeOf } from 'expect-type';

// A test of one member does not narrow the object that has it.
declare const people: { name: string; email?: string | null }[];
expectTypeOf(people.filter((person) => person.email != null)[0].email).toEqualTypeOf<
  string | null | undefined
>();
