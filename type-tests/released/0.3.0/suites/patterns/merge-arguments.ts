// Each argument adds to the result. An argument that is a union stays a union.
import { expectTypeOf } from 'expect-type';
import type { IntersectAll } from 'inferkit';

declare function merge<Parts extends object[]>(...parts: Parts): IntersectAll<Parts>;

const merged = merge({ a: 1 }, { b: 'x' }, { c: true });
expectTypeOf(merged.a).toEqualTypeOf<number>();
expectTypeOf(merged.b).toEqualTypeOf<string>();

declare const either: { kind: 'on'; level: number } | { kind: 'off' };
const withId = merge({ id: 1 }, either);
expectTypeOf(withId.kind).toEqualTypeOf<'on' | 'off'>();
if (withId.kind === 'on') expectTypeOf(withId.level).toEqualTypeOf<number>();
