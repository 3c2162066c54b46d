// A per-key type should be read from the annotated parameter of a half-annotated callback.
// Reported at https://github.com/microsoft/TypeScript/issues/57788
import { expectTypeOf } from 'expect-type';
import type { Bivariant } from 'inferkit';

// Infer the whole record forwards, then project.
declare function commands<R extends Record<string, Bivariant<(env: Date, input: unknown) => void>>>(
  all: R,
): { [K in keyof R]: R[K] extends (env: Date, input: infer I) => void ? I : never };

const inputs = commands({
  quit: () => {},
  echo: (env, input) => {},
  rename: (env, input: string) => {
    env.getTime();
  },
  resize: (env, input: number) => {},
});
expectTypeOf(inputs).toEqualTypeOf<{ quit: unknown; echo: unknown; rename: string; resize: number }>();
