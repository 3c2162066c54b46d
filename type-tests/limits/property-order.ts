// Callbacks with untyped parameters are read in source order.
// Reported at https://github.com/TanStack/query/issues/8600
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare function task<Context>(options: {
  prepare: (id: string) => Context;
  cleanup: (context: NoInfer<Context>) => void;
}): Context;
type Lock = { lock: string };

task({ cleanup: (context) => expectTypeOf(context).toBeUnknown(), prepare: (id) => ({ lock: id }) });

// The caller reorders the keys, or annotates the producer's parameter.
task({ prepare: (id) => ({ lock: id }), cleanup: (context) => expectTypeOf(context).toEqualTypeOf<Lock>() });
task({
  cleanup: (context) => expectTypeOf(context).toEqualTypeOf<Lock>(),
  prepare: (id: string) => ({ lock: id }),
});

// The author can hand the value over through `this`, which a method body reads after inference.
declare function viaThis<Context>(
  options: { prepare: (id: string) => Context; cleanup(): void } & ThisType<{ context: Context }>,
): Context;
viaThis({
  cleanup(): void {
    expectTypeOf(this.context).toEqualTypeOf<Lock>();
  },
  prepare: (id) => ({ lock: id }),
});
