// Rejected keeps a member that is merely assignable to the guarded type, as the else branch of an `if` does.
import { expectTypeOf } from 'expect-type';
import type { Rejected } from 'inferkit';

class HttpError extends Error {
  status?: number;
}
enum Level {
  Low,
  High,
}
declare function isHttpError(value: unknown): value is HttpError;
declare function isLevel(value: unknown): value is Level;
declare function isNames(value: unknown): value is string[];

expectTypeOf<Rejected<typeof isHttpError, Error | string>>().toEqualTypeOf<Error | string>();
expectTypeOf<Rejected<typeof isLevel, number | string>>().toEqualTypeOf<number | string>();
expectTypeOf<Rejected<typeof isNames, any[] | string>>().toEqualTypeOf<any[] | string>();

// These hold today and have to stay.
expectTypeOf<Rejected<typeof isHttpError, HttpError | string>>().toEqualTypeOf<string>();
expectTypeOf<Rejected<typeof isLevel, Level | string>>().toEqualTypeOf<string>();
