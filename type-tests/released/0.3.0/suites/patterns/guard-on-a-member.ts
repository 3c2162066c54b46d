// A guard that tests one member narrows the whole object, with the key inferred from the call.
import { expectTypeOf } from 'expect-type';
import type { Having } from 'inferkit';

declare function has<Key extends PropertyKey>(key: Key): <T>(value: T) => value is T & Having<T, Key>;

interface Person {
  name: string;
  email?: string | null;
}
declare const people: Person[];
const reachable = people.filter(has('email'));
expectTypeOf(reachable[0]!.email).toEqualTypeOf<string>();
expectTypeOf(reachable[0]!.name).toEqualTypeOf<string>();

type Reply = { data: number[] } | { error: Error };
declare const replies: Reply[];
const failed = replies.filter(has('error'));
expectTypeOf(failed[0]!.error).toEqualTypeOf<Error>();
