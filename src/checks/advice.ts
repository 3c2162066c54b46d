import type { CompileError } from './compile-error.js';

/**
 * An error that says what to do next. The advice stands apart because programs match on the message, and
 * the conditional keeps this name from being printed in their place.
 */
export type Advised<Message extends string, Details, Fix extends string> = Message extends unknown
  ? CompileError<Message, Details> & { fix: Fix }
  : never;

/**
 * The same, where it is the whole of what a value is checked against. Against a union the compiler prints
 * one line, and does not go on to list the members that the value lacks.
 */
export type Flagged<Message extends string, Details, Fix extends string> = Message extends unknown
  ? CompileError<Message, Details> | { fix: Fix }
  : never;

/** Whether an error is all of the parameter's type, or is intersected with the value's own. */
export type Standing = 'alone' | 'beside the value';

export type SpellingFix = 'correct its spelling or remove it';
