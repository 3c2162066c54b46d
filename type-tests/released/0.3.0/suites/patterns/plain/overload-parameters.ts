// The built-in helpers see the last overload only.
import { expectTypeOf } from 'expect-type';

declare function seek(mark: string): boolean;
declare function seek(line: number, column: number): Date;

expectTypeOf<Parameters<typeof seek>>().toEqualTypeOf<[number, number]>();
expectTypeOf<ReturnType<typeof seek>>().toEqualTypeOf<Date>();
