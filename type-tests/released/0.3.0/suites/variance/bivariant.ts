import { expectTypeOf } from 'expect-type';
import type { Bivariant } from 'inferkit';

declare function accepts<T>(value: T): void;
type Handler = (event: string | number, count?: number) => void;

accepts<Bivariant<Handler>>((event: string) => {});
accepts<Bivariant<Handler>>((event) => expectTypeOf(event).toEqualTypeOf<string | number>());
accepts<Bivariant<Handler | undefined>>((event: string) => {});
expectTypeOf<Bivariant<(this: Date, a?: 1) => 2>>().toEqualTypeOf<(this: Date, a?: 1) => 2>();

type Whole = (<T>(value: T) => T) | { (a: 1): 1; (a: 2): 2 } | ((value: unknown) => value is 1);
expectTypeOf<Bivariant<Whole>>().toEqualTypeOf<Whole>();
expectTypeOf<Bivariant<any>>().toBeAny();
expectTypeOf<Bivariant<never>>().toBeNever();
expectTypeOf<Bivariant<unknown>>().toBeUnknown();

export const generically = <T>(handle: (event: T & Date) => void): Bivariant<(event: T) => void> => handle;
