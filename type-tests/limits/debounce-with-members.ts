// A signature that is rebuilt loses its type parameters when members stand beside it.
// Reported at https://github.com/DefinitelyTyped/DefinitelyTyped/pull/56299
import { expectTypeOf } from 'expect-type';
import type { WrapperWith } from 'inferkit';

declare function save<T extends object>(draft: T): { saved: T };
declare function rebuilt<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): ((...args: Args) => Result | undefined) & { cancel(): void };
expectTypeOf(rebuilt(save)(new Date())).toEqualTypeOf<{ saved: object } | undefined>();

// To add a member to the result's union, one call is enough: calling a union of functions unites their results.
declare function debounce<F extends Function>(run: F): (F | (() => undefined)) & { cancel(): void };
const debounced = debounce(save);
expectTypeOf(debounced(new Date())).toEqualTypeOf<{ saved: Date } | undefined>();
// @ts-expect-error the constraint holds
debounced('text');
expectTypeOf(debounced.cancel).toEqualTypeOf<() => void>();

// A union does not keep a generic signature that is one of several overloads.
declare const pick: { <T>(items: T[]): T; (text: string, at: number): string };
debounce(pick)('a', 0);
// @ts-expect-error the generic overload
debounce(pick)([1]);

// Any other change to the result takes two calls.
declare function deferred<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Promise<Result>;
declare const cancellable: WrapperWith<{ cancel(): void }>;
const later = deferred(save);
expectTypeOf(cancellable(later)(new Date())).toEqualTypeOf<Promise<{ saved: Date }>>();
