// A callback with fewer parameters should fit a NoInfer rest parameter.
// Reported at https://github.com/microsoft/TypeScript/issues/59668
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare function later<A extends unknown[]>(job: (...a: NoInfer<A>) => void, ...a: A): A;

const queued = later((name: string) => {}, 'mail', 3);
expectTypeOf(queued).toEqualTypeOf<[string, number]>();
