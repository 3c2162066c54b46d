import { expectTypeOf } from 'expect-type';
import type { Exact, Exactly } from 'inferkit';

interface Options {
  name?: string;
  retry?: { times: number; wait?: number };
  on?: (attempt: number) => { again: boolean };
}
declare function connect<T extends Options>(options: Exactly<T, Options>): T;
declare function twoPiece<T extends Options>(options: T & Exact<T, Options>): T;
declare const anything: any, nothing: never, mystery: unknown, declared: Options;
const fine = { retry: { times: 1, wait: 2 } },
  misspelt = { retry: { times: 1, wiat: 2 } };

expectTypeOf(connect(fine)).toEqualTypeOf<typeof fine>();
connect({ on: (attempt) => ({ again: attempt < 3 }) });
expectTypeOf(connect(declared)).toEqualTypeOf<Options>();
expectTypeOf(connect(anything)).toBeAny();
expectTypeOf(connect(nothing)).toBeNever();

export type InOrder<T extends { id: 1 }> = Exactly<T, { id: 1 }>;

export function generically<T extends Options>(checked: Exactly<T, Options>, unchecked: T): T {
  expectTypeOf(checked.retry?.times).toEqualTypeOf<number | undefined>();
  twoPiece<T>(checked);
  return connect(checked);
}

// A default stands in the implementation's signature.
function withDefault<T extends Options>(options?: Exactly<T, Options>): void;
function withDefault(options: Options = {}): void {}
withDefault();
withDefault(fine);
