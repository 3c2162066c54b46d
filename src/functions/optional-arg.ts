import type { ChosenKeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { NotInferredFrom } from '../internal/hide-from-inference/not-inferred-from.js';

/** `undefined extends T` would be true of every type without `strictNullChecks`. */
type NeedsValue<T> = {} extends T ? false : [Extract<T, void>] extends [never] ? true : false;

/**
 * In generic code the index is both keys. An argument has to fit both, so it is required, and a read gets
 * either, so it may be missing.
 */
type Arguments<T> = {
  required: [value: NotInferredFrom<T>];
  optional: [value?: NotInferredFrom<T>];
  [resolved: number]: NeedsValue<T> extends true ? [value: T] : [value?: T];
}[ChosenKeyWhileGeneric<T, 'required' | 'optional'>];

// `T` is inferred from the branch that is never taken. A tuple that showed `T` would infer `never` from no argument.
/**
 * Use it as a last, rest parameter whose argument should be required only when its type needs a value. It
 * is optional when `T` takes `undefined`, `void` or `{}`, and required otherwise, for `never` too. Inside
 * a generic function the argument has to be passed, and may be missing when it is read.
 *
 * @typeParam T - The type of the argument.
 * @example
 * ```ts
 * import type { OptionalArg } from 'inferkit';
 *
 * interface Events {
 *   saved: { id: number };
 *   closed: undefined;
 * }
 * declare function emit<Name extends keyof Events>(name: Name, ...payload: OptionalArg<Events[Name]>): void;
 *
 * emit('closed');
 * // @ts-expect-error Expected 2 arguments, but got 1
 * emit('saved');
 * ```
 */
export type OptionalArg<T> = [T] extends [unknown] ? Arguments<T> : [value?: NotInferredFrom<T>] & { 0?: T };
