// The built-in helpers cannot read what a guard proves.
import { expectTypeOf } from 'expect-type';

declare function isPoint(value: unknown): value is { x: number };

expectTypeOf<ReturnType<typeof isPoint>>().toEqualTypeOf<boolean>();
expectTypeOf<Parameters<typeof isPoint>[0]>().toBeUnknown();
