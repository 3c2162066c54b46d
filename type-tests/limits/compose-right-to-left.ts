// Type parameters are carried left to right only.
// Reported at https://github.com/microsoft/TypeScript/issues/31738
import { expectTypeOf } from 'expect-type';
import type { Compose, Flow, NoInfer } from 'inferkit';

declare function boxed<T>(value: T): { box: T };
declare function listed<T>(value: T): T[];
declare function plain<A, B, C>(second: (value: B) => C, first: (value: A) => B): (value: A) => C;
declare function blocked<A, B, C>(second: (value: NoInfer<B>) => C, first: (value: A) => B): (value: A) => C;
declare const compose: Compose, flow: Flow;

// @ts-expect-error `listed` is instantiated before `boxed` is read
plain(listed, boxed);
// @ts-expect-error an error, and not a wrong type
compose(listed, boxed);
expectTypeOf(blocked(listed, boxed)(new Date())).toEqualTypeOf<unknown[]>();

// The caller turns the order round, or instantiates both.
expectTypeOf(flow(boxed, listed)(new Date())).toEqualTypeOf<{ box: Date }[]>();
expectTypeOf(compose(listed<{ box: Date }>, boxed<Date>)(new Date())).toEqualTypeOf<{ box: Date }[]>();
