import type { CompileError } from './compile-error.js';
import type { ChosenKeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';

// In generic code the compiler goes by the constraint of the index. If the constraint of the caller's `T`
// makes the condition `true`, that is 'proven' and the argument passes. Otherwise it is both keys, and the
// argument would have to be a `CompileError`.
/**
 * Use it to add your own error message to a parameter that already has a type, or to put several rules on
 * one. It is `unknown` when `Condition` is exactly `true`, and a `CompileError` otherwise. Write it as
 * `value: T & Check<…>`: without `T &` nothing is inferred, and nothing may be checked. `Checked` is the
 * same in one piece. In a callback, put it on the return type, inside the arrow.
 *
 * A generic caller passes when the constraint of its `T` proves the condition. Otherwise it puts the check
 * on its own parameter and passes `<T>` in the call. An argument of type `any` passes every check. A bare
 * `null` or `undefined` is rejected without the message; `string | null` gets it. Against `T & Check<…>` the
 * compiler reads a template string as `string`, so use `Checked` for a parameter that takes text. What `Checked` says of
 * a literal with an untyped callback holds here too.
 *
 * @typeParam Condition - A type that is `true` when the call is right.
 * @typeParam Message - The sentence to print when it is not.
 * @typeParam Details - A type to print beside the sentence.
 * @example
 * ```ts
 * import type { Check, Extends, Not } from 'inferkit';
 *
 * type Public<T> = Check<Not<Extends<T, { secret: unknown }>>, 'remove the secret field'>;
 * declare function publish<T>(post: T & Public<T>): void;
 *
 * publish({ title: 'x' });
 * // @ts-expect-error remove the secret field
 * publish({ title: 'x', secret: 1 });
 *
 * function publishTwice<T>(post: T & Public<T>): void {
 *   publish<T>(post);
 *   publish<T>(post);
 * }
 * ```
 */
export type Check<Condition extends boolean, Message extends string, Details = unknown> = {
  proven: unknown;
  unproven: CompileError<Message, Details>;
  [resolved: number]: false extends Condition
    ? CompileError<Message, Details>
    : true extends Condition
      ? unknown
      : CompileError<Message, Details>;
}[ChosenKeyWhileGeneric<Condition, Condition extends true ? 'proven' : 'unproven'>];
