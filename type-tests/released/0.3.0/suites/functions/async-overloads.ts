import { expectTypeOf } from 'expect-type';
import type { AsyncOverloads } from 'inferkit';

import type { Seek } from './samples.js';

interface Api {
  seek: Seek;
  load?(): Promise<1>;
  pick: { (a: string): 1; (a: 'a'): 2 };
  first<T extends Date>(items: T[]): T;
}
declare const remote: { [Name in keyof Api]: AsyncOverloads<Api[Name]> };

expectTypeOf(remote.seek('top')).toEqualTypeOf<Promise<boolean>>();
expectTypeOf(remote.seek(1, 2)).toEqualTypeOf<Promise<Date>>();
expectTypeOf(remote.load?.()).toEqualTypeOf<Promise<1> | undefined>();
expectTypeOf(remote.pick('a')).toEqualTypeOf<Promise<2>>();
expectTypeOf(remote.first([])).toEqualTypeOf<Promise<Date>>();

expectTypeOf<AsyncOverloads<any>>().toEqualTypeOf<(...args: any[]) => Promise<any>>();
expectTypeOf<AsyncOverloads<never>>().toBeNever();
expectTypeOf<AsyncOverloads<unknown>>().toBeNever();
expectTypeOf<AsyncOverloads<new () => 1>>().toBeNever();

export const generically = <T>(get: AsyncOverloads<{ (a: string): T; (a: number): 2 }>): Promise<T> =>
  get('a');
