import { expectTypeOf } from 'expect-type';
import type { SubsetsOf, SupersetsOf } from 'inferkit';

type Keys = ['x'] | readonly ['x', 'y'] | ['z'];

expectTypeOf<SubsetsOf<Keys, ['y', 'x']>>().toEqualTypeOf<['x'] | readonly ['x', 'y']>();
expectTypeOf<SubsetsOf<Keys, ['x'] | ['y']>>().toEqualTypeOf<['x']>();
expectTypeOf<SubsetsOf<Keys, ('x' | 'z')[]>>().toEqualTypeOf<['x'] | ['z']>();
expectTypeOf<SubsetsOf<Keys, []>>().toBeNever();
expectTypeOf<SubsetsOf<never, ['x']>>().toBeNever();
expectTypeOf<SubsetsOf<Keys, any>>().toEqualTypeOf<Keys>();

expectTypeOf<SupersetsOf<Keys, ['x']>>().toEqualTypeOf<['x'] | readonly ['x', 'y']>();
expectTypeOf<SupersetsOf<Keys, ['x', 'z']>>().toBeNever();
expectTypeOf<SupersetsOf<Keys, []>>().toEqualTypeOf<Keys>();
expectTypeOf<SupersetsOf<never, ['x']>>().toBeNever();
