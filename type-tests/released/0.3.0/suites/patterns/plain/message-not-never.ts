// The parameter that the error shows is `never`, which says nothing.
import { expectTypeOf } from 'expect-type';

declare function publish<T>(value: T extends { secret: unknown } ? never : T): void;

expectTypeOf(publish<{ title: string }>).parameters.toEqualTypeOf<[{ title: string }]>();
expectTypeOf(publish<{ secret: 1 }>).parameters.toEqualTypeOf<[never]>();
