// A callback's result cannot decide the type of its own parameter.
// Reported at https://github.com/microsoft/TypeScript/issues/33365
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

declare function tick<T>(step: (previous: T, frame: number) => T): T;
declare function blocked<T>(step: (previous: NoInfer<T>, frame: number) => T): T;
declare function projected<Step extends (previous: ReturnType<Step>, frame: number) => unknown>(
  step: Step,
): void;

const last = tick((previous, frame) => {
  expectTypeOf(previous).toBeUnknown();
  return frame;
});
expectTypeOf(last).toBeUnknown();
blocked((previous, frame) => {
  expectTypeOf(previous).toBeUnknown();
  return frame;
});
projected((previous, frame) => {
  expectTypeOf(previous).toBeUnknown();
  return frame;
});

// The caller annotates the parameter.
expectTypeOf(tick((previous: number, frame) => previous + frame)).toEqualTypeOf<number>();
