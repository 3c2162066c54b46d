// needs: 5.3
import { expectTypeOf } from 'expect-type';
import type { Exactly } from 'inferkit';

declare function route<const T extends { path: string }>(route: Exactly<T, { path: string }>): T;
expectTypeOf(route({ path: '/' })).toEqualTypeOf<{ readonly path: '/' }>();
// @ts-expect-error an unknown key
route({ path: '/', paht: '/' });
