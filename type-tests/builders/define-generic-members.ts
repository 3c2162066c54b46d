// needs: 5.4
import { expectTypeOf } from 'expect-type';
import { define } from 'inferkit';

const tools = define<{ all: Record<string, (value: never) => unknown> }>()({
  all: { list: <T extends object>(value: T) => [value] },
});
expectTypeOf(tools.all.list(new Date())).toEqualTypeOf<Date[]>();
// @ts-expect-error the constraint stays
tools.all.list('text');

export const generically = <Name extends string>(name: Name): Name =>
  define<{ name: string }>()({ name }).name;
