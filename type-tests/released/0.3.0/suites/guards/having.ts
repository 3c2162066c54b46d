import { expectTypeOf } from 'expect-type';
import type { Having } from 'inferkit';

interface Person {
  name: string;
  readonly email?: string | null;
}
expectTypeOf<Having<Person, 'email'>['email']>().toEqualTypeOf<string>();
expectTypeOf<Having<Person | null, 'name'>>().toEqualTypeOf<Person>();
declare const reachable: Having<Person, 'email'>, person: Having<Person, 'name'>;
person.name = '';

type Reply = { data: 1; error?: never } | { data: null; error: Error } | { pending: true };
expectTypeOf<Having<Reply, 'error'>>().toEqualTypeOf<{ data: null; error: Error }>();
// (strict)
expectTypeOf<Having<Reply, 'data'>>().toEqualTypeOf<{ data: 1; error?: never }>();
expectTypeOf<Having<Reply, 'error' | 'pending'>>().toEqualTypeOf<
  ({ data: null; error: Error } | { pending: true }) & { readonly '~tested'?: 'error' | 'pending' }
>();
// A union of keys means one of them.
declare const either: Having<{ a?: 1; b?: 2 }, 'a' | 'b'>;
either satisfies { a: 1 } | { b: 2 };
expectTypeOf<Having<Record<string, Date | undefined>, 'at'>['at']>().toEqualTypeOf<Date>();
expectTypeOf<Having<[1, 2?], 1>[1]>().toEqualTypeOf<2>();
expectTypeOf<Having<{ run?: <T>(a: T) => T }, 'run'>['run']>().toEqualTypeOf<<T>(a: T) => T>();

// A key that is only known to be some string proves nothing about any member.
expectTypeOf<Having<Person, string>>().toEqualTypeOf<Person & { readonly '~tested'?: string }>();
person satisfies Having<Person, string>;

expectTypeOf<Having<unknown, 'id'>>().toEqualTypeOf<Record<'id', {}>>();
expectTypeOf<Having<any, 'id'>>().toBeAny();
expectTypeOf<Having<never, 'id'>>().toBeNever();

declare function has<Key extends PropertyKey>(key: Key): <T>(value: T) => value is T & Having<T, Key>;
export function falseBranch(value: Person) {
  if (!has('email')(value)) expectTypeOf(value).toEqualTypeOf<Person>();
}
export const generically = <T extends Person>(people: T[]): [T[], string[]] => [
  people.filter(has('email')),
  people.filter(has('email')).map((each) => each.email),
];
