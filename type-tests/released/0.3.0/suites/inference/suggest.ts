import { expectTypeOf } from 'expect-type';
import type { Suggest } from 'inferkit';

expectTypeOf<Extract<Suggest<'a' | 'b'>, 'a' | 'b'>>().toEqualTypeOf<'a' | 'b'>();
expectTypeOf<Suggest<'a' | 1 | 2n>>().toEqualTypeOf<
  'a' | 1 | 2n | (string & {}) | (number & {}) | (bigint & {})
>();
expectTypeOf<Suggest<'a' | false | null>>().toEqualTypeOf<'a' | false | null | (string & {})>();
expectTypeOf<Suggest<any>>().toBeAny();

enum Size {
  Small = 'small',
}
export const sizes: Suggest<Size>[] = [Size.Small, 'large'];
