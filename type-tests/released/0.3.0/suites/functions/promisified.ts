import { expectTypeOf } from 'expect-type';
import type { CompileError, Promisified } from 'inferkit';

type Done<Value> = (error: Error | null, value: Value) => void;
type NoCallback = CompileError<'the last parameter must be a callback whose first parameter is the error'>;

expectTypeOf<Promisified<(id: 1, done: Done<Date>) => void>>().toEqualTypeOf<(id: 1) => Promise<Date>>();
expectTypeOf<Promisified<(done: Done<Date>, id: 1) => void>>().toEqualTypeOf<NoCallback>();
expectTypeOf<Promisified<(done: (found: boolean) => void) => void>>().toEqualTypeOf<NoCallback>();
expectTypeOf<Promisified<(this: Date, done: () => void) => void>>().toEqualTypeOf<
  (this: Date) => Promise<void>
>();
expectTypeOf<Promisified<(id: 1, mode?: 2, done?: Done<3>) => void>>().toEqualTypeOf<
  (id: 1, mode?: 2) => Promise<3>
>();
expectTypeOf<Promisified<(...args: [...ids: 1[], done: Done<3>]) => void>>().toEqualTypeOf<
  (...ids: 1[]) => Promise<3>
>();
expectTypeOf<Promisified<(done: (error: unknown, first: 1, second: 2) => void) => void>>().toEqualTypeOf<
  () => Promise<1>
>();
expectTypeOf<Promisified<(done: (...args: [Error] | [null, 1]) => void) => void>>().toEqualTypeOf<
  () => Promise<1>
>();
expectTypeOf<Promisified<(done: (error: any, value?: 1) => void) => void>>().toEqualTypeOf<
  () => Promise<1 | undefined>
>();
expectTypeOf<Promisified<<T extends string>(key: T, done: Done<T[]>) => void>>().toEqualTypeOf<
  (key: string) => Promise<string[]>
>();

// An overload with no callback is left out, and the others keep the order in which a call tries them.
declare const read: Promisified<{
  (name: string, done: Done<1>): void;
  (size: number): 0;
  (name: 'a', done: Done<2>): void;
}>;
expectTypeOf(read('a')).toEqualTypeOf<Promise<2>>();
expectTypeOf(read('b')).toEqualTypeOf<Promise<1>>();

expectTypeOf<Promisified<any>>().toEqualTypeOf<(...args: any[]) => Promise<any>>();
expectTypeOf<Promisified<never>>().toBeNever();
expectTypeOf<Promisified<unknown>>().toEqualTypeOf<NoCallback>();
expectTypeOf<Promisified<((done: Done<1>) => void) | ((done: Done<2>) => void)>>().toEqualTypeOf<
  (() => Promise<1>) | (() => Promise<2>)
>();

export const generically = <T>(load: Promisified<(id: T, done: Done<T[]>) => void>, id: T): Promise<T[]> =>
  load(id);
export const bare = <T>(load: Promisified<(done: Done<T>) => void>): Promise<T> => load();
