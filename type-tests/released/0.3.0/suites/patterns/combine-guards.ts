// Combinators for any and all should narrow, even with plain predicates mixed in.
// Reported at https://github.com/DefinitelyTyped/DefinitelyTyped/pull/54025
import { expectTypeOf } from 'expect-type';
import type { GuardedAny, GuardedAll } from 'inferkit';

declare function hasId(value: unknown): value is { id: number };
declare function hasTitle(value: unknown): value is { title: string };
declare function isRecent(value: unknown): boolean;
declare const input: unknown;
declare function some<L extends ((value: unknown) => value is unknown)[]>(
  ...tests: L
): (value: unknown) => value is GuardedAny<L>;
declare function every<L extends ((value: unknown) => boolean)[]>(
  ...tests: L
): (value: unknown) => value is GuardedAll<L>;

if (some(hasId, hasTitle)(input)) expectTypeOf(input).toEqualTypeOf<{ id: number } | { title: string }>();
if (every(hasId, isRecent, hasTitle)(input))
  expectTypeOf(input).toEqualTypeOf<{ id: number } & { title: string }>();
