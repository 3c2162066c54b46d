// A failing branch of `never` raises no error where the alias is used.
import { expectTypeOf } from 'expect-type';

type Stored<T> = T extends Record<string, string | number> ? T : never;

expectTypeOf<Stored<{ id: number }>>().toEqualTypeOf<{ id: number }>();
expectTypeOf<Stored<{ id: number; run: () => void }>>().toBeNever();
