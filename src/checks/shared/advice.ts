import type { CompileError } from '../compile-error.js';

/**
 * An error that says what to do next. The fix is a member of its own, because users' programs match on the
 * message. Without the conditional, an error would print this alias's name and not the two texts.
 */
export type ErrorWithFix<Message extends string, Details, Fix extends string> = Message extends unknown
  ? CompileError<Message, Details> & { fix: Fix }
  : never;

/**
 * `ErrorWithFix`, for where it is all that a value is checked against. Against a union the compiler prints
 * one line. Against an object type it would go on: "Property '~compileError' is missing…".
 */
export type OneLineError<Message extends string, Details, Fix extends string> = Message extends unknown
  ? CompileError<Message, Details> | { fix: Fix }
  : never;

/**
 * Whether an error is all of the parameter's type, as in `Exactly`, or is intersected with the value's own,
 * as in `T & Exact<T, Shape>`.
 */
export type ErrorPlacement = 'alone' | 'beside the value';

export type SpellingFix = 'correct its spelling or remove it';
