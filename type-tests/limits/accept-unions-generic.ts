// No type can read the members of a type parameter's constraint. Way round: a variable of the union type.
import { expectTypeOf } from 'expect-type';
import { acceptUnions } from 'inferkit';

declare function measure(value: string): number;
declare function measure(value: number): bigint;

export function size<T extends string | number>(value: T): void {
  // @ts-expect-error an argument is of a type parameter
  acceptUnions(measure)(value);
  const either: string | number = value;
  expectTypeOf(acceptUnions(measure)(either)).toEqualTypeOf<number | bigint>();
}
