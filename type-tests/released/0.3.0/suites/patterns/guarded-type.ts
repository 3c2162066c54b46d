// Derive a type from the guard that was passed in.
// Reported at https://github.com/ts-essentials/ts-essentials/issues/253
import { expectTypeOf } from 'expect-type';
import type { Guarded } from 'inferkit';

declare function isPoint(value: unknown): value is { x: number };
declare function when<G extends (value: any) => boolean>(test: G, then: (value: Guarded<G>) => void): void;

when(isPoint, (value) => {
  expectTypeOf(value).toEqualTypeOf<{ x: number }>();
});
