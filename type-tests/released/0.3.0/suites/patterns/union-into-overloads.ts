// A union argument should be accepted when each member matches some overload.
// Reported at https://github.com/microsoft/TypeScript/issues/14107
import { expectTypeOf } from 'expect-type';
import { acceptUnions } from 'inferkit';

declare function measure(value: string): number;
declare function measure(value: Date): bigint;
declare const either: string | Date;
const call = acceptUnions(measure);

expectTypeOf(call(either)).toEqualTypeOf<number | bigint>();
expectTypeOf(call('x')).toEqualTypeOf<number>();
