// Parameters and ReturnType should cover all overloads.
// Reported at https://github.com/sindresorhus/type-fest/issues/585
import { expectTypeOf } from 'expect-type';
import type { OverloadParameters, OverloadReturnType } from 'inferkit';

declare function seek(mark: string): boolean;
declare function seek(line: number, col: number): Date;
type Args = OverloadParameters<typeof seek>;
type Result = OverloadReturnType<typeof seek>;

expectTypeOf<Args>().toEqualTypeOf<[string] | [number, number]>();
expectTypeOf<Result>().toEqualTypeOf<boolean | Date>();
