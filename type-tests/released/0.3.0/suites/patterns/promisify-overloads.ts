// Every overload of a callback-style function becomes one that returns a promise.
import { expectTypeOf } from 'expect-type';
import type { Promisified } from 'inferkit';

declare function load(path: string, done: (error: Error | null, bytes: Uint8Array) => void): void;
declare function load(
  path: string,
  encoding: 'utf8',
  done: (error: Error | null, text: string) => void,
): void;
declare function close(done: (error?: Error) => void): void;
declare function promisify<F extends Function>(callbackStyle: F): Promisified<F>;

expectTypeOf(promisify(load)('a')).toEqualTypeOf<Promise<Uint8Array>>();
expectTypeOf(promisify(load)('a', 'utf8')).toEqualTypeOf<Promise<string>>();
expectTypeOf(promisify(close)()).toEqualTypeOf<Promise<void>>();
