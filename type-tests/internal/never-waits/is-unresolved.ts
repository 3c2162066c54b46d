import { expectTypeOf } from 'expect-type';
import type {
  IfResolved,
  IsUnresolved,
  SurelyExtends,
} from '../../../src/internal/never-waits/is-unresolved.js';

export function generically<T extends string>() {
  expectTypeOf<IsUnresolved<T | 1, ''>>().toEqualTypeOf<true>();
  expectTypeOf<IsUnresolved<{ value: T }, ''>>().toEqualTypeOf<false>();
  expectTypeOf<IfResolved<T, 'waits', ''>>().toEqualTypeOf<'waits'>();
  expectTypeOf<IfResolved<Date, 'waits', ''>>().toEqualTypeOf<Date>();
  expectTypeOf<SurelyExtends<T, T | 1, ''>>().toEqualTypeOf<true>();
  // A conditional type does not read constraints.
  expectTypeOf<SurelyExtends<T, string, ''>>().toEqualTypeOf<false>();
}

// The answer waits for the last argument.
type Later<T, After> = IsUnresolved<T, After>;
expectTypeOf<Later<Date, ''>>().toEqualTypeOf<false>();
