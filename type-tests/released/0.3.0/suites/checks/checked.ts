import { expectTypeOf } from 'expect-type';
import type { Checked, Extends, IsLiteral, Not } from 'inferkit';

type Public<T> = Checked<T, Not<Extends<T, { secret: unknown }>>, 'remove the secret field'>;
declare function publish<T>(post: Public<T>): T;
declare const anything: any, nothing: never, either: { a: 1 } | { readonly b?: 2 };

expectTypeOf(publish({ title: 'x' })).toEqualTypeOf<{ title: string }>();
expectTypeOf(publish(either)).toEqualTypeOf<typeof either>();
expectTypeOf(publish(anything)).toBeAny();
expectTypeOf(publish(nothing)).toBeNever();

expectTypeOf<Checked<1, true, 'no'>>().toEqualTypeOf<1>();

declare function sql<Text extends string>(text: Checked<Text, IsLiteral<Text>, 'pass a literal'>): Text;
export function generically<T, Text extends string>(
  post: Public<T>,
  text: Checked<Text, IsLiteral<Text>, 'pass a literal'>,
  plain: Text,
): [T, Text] {
  return [publish(post), sql(text)];
}
