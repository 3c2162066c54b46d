/**
 * `T`, for an alias whose name must not be printed. An alias names the type that it makes, and not one
 * that it only looks up, so an error or a hover shows `T` itself.
 */
export type Unaliased<T> = [T][0];
