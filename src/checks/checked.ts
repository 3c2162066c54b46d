import type { Check } from './check.js';

// A conditional, because the compiler reads a template string as `string` where it expects an intersection.
/**
 * Use it as a parameter's type to show your own error message when an argument is wrong. It is `T &
 * Check<Condition, Message, Details>`, with no part that can be left out by accident. A generic function
 * that declares the same parameter can pass it on with no type argument.
 *
 * **Your message can appear for a valid value.** If an object literal has a callback with untyped parameters,
 * or a method that uses `this`, the compiler first checks the call with `T` as its constraint. A condition
 * that is false for the constraint then ends the call. The caller can annotate the callback's parameters,
 * or put the object in a variable first. If a constraint can state your rule, use that in place of a check.
 *
 * @typeParam T - The type parameter that the argument decides.
 * @typeParam Condition - A type that is `true` when the call is right.
 * @typeParam Message - The sentence to print when it is not.
 * @typeParam Details - A type to print beside the sentence.
 * @example
 * ```ts
 * import type { Checked, IsLiteral } from 'inferkit';
 *
 * declare function sql<Text extends string>(
 *   text: Checked<Text, IsLiteral<Text>, 'pass a literal'>,
 * ): void;
 * declare const table: string;
 *
 * sql('select 1');
 * // @ts-expect-error pass a literal
 * sql(`select * from ${table}`);
 * ```
 */
export type Checked<T, Condition extends boolean, Message extends string, Details = unknown> = [T] extends [
  unknown,
]
  ? T & Check<Condition, Message, Details>
  : T & Check<Condition, Message, Details>;
