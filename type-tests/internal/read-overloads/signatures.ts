import { expectTypeOf } from 'expect-type';
import type { Signatures } from '../../../src/internal/read-overloads/signatures.js';

// Signatures are paired with a pattern from the last one backwards, and the marker shows the first.
expectTypeOf<Signatures<{ (a: 1): 2; (this: Date): 3 }>>().toEqualTypeOf<
  [[unknown, [a: 1], 2], [Date, [], 3]]
>();
expectTypeOf<Signatures<{ (): 1; (a: 1): 2 }>[0][2]>().toEqualTypeOf<1>();
// @ts-expect-error the order is kept
expectTypeOf<Signatures<{ (a: 1): 2; (): 1 }>[0][2]>().toEqualTypeOf<1>();
expectTypeOf<Signatures<new () => 1>>().toEqualTypeOf<[]>();
expectTypeOf<
  Signatures<{ (): 1; (a: 1): 2; (a: 2): 3; (a: 3): 4; (a: 4): 5 }>['length']
>().toEqualTypeOf<5>();

// Type parameters are replaced by their constraints.
expectTypeOf<Signatures<<T extends Date>(value: T) => T>>().toEqualTypeOf<[[unknown, [value: Date], Date]]>();

// The marker's intersection drops one of these, and a second reading brings it back.
expectTypeOf<Signatures<{ (this: Date): 1; (): 1 }>['length']>().toEqualTypeOf<2>();
expectTypeOf<Signatures<{ (): 1; (this: Date): 1; (this: RegExp): 1 }>['length']>().toEqualTypeOf<3>();
