// `null` joins the type that the guard proves.
import { expectTypeOf } from 'expect-type';

declare function isText(value: unknown): value is string;
declare function firstOf<T>(
  test: (value: unknown) => value is T,
  ...options: (T | undefined)[]
): T | undefined;

expectTypeOf(firstOf(isText, null, 'a')).toEqualTypeOf<string | null | undefined>();
