import type { IsUnresolved } from '../internal/never-waits/is-unresolved.js';
import type { KeyWhileGeneric } from '../internal/generic-view/key-while-generic.js';
import type { Signatures } from '../internal/read-overloads/signatures.js';
import type { Overloaded } from '../internal/read-overloads/overloaded.js';

/**
 * Parameters are compared strictly when the target was declared as a function type, so the signatures
 * are declared again. Where the copy may lose something (type parameters, a predicate), both must hold.
 */
type Redeclared<F, List, Copy> = [List, Copy] extends [[unknown], F] ? Copy : F & Copy;

type StrictEach<Member> = 0 extends 1 & Member
  ? Member
  : Member extends Function
    ? Redeclared<Member, Signatures<Member>, Overloaded<Signatures<Member>>>
    : Member;

/** A member whose type is a type parameter stays one. The mapped type asks again when a caller supplies it. */
type Strict<Member, Key> = IsUnresolved<Member, Key> extends true ? Member : StrictEach<Member>;

type StrictMembers<T> = T extends Function | readonly unknown[] | string | number | bigint | boolean | symbol
  ? T
  : T extends object
    ? { [Key in keyof T]: Strict<T[Key], Key> }
    : T;

// Generic code sees `T`, whose methods always fit their own. `T` is inferred from the branch that is never taken.
/**
 * `T` with its methods checked as strictly as function-typed properties. Use it on a parameter whose
 * type you do not own: a method's parameters are otherwise compared both ways, so a handler for a
 * subtype is accepted for the supertype. It needs `strictFunctionTypes` (part of `strict`), works one
 * level deep, and leaves functions and arrays as they are.
 *
 * @typeParam T - A type with methods.
 * @example
 * ```ts
 * import type { StrictMethods } from 'inferkit';
 *
 * interface Order<T> {
 *   rank(left: T, right: T): number;
 * }
 * declare function arrange<T>(items: T[], order: StrictMethods<Order<T>>): void;
 * declare const byDue: Order<{ id: number; due: Date }>;
 *
 * arrange([{ id: 1, due: new Date() }], byDue);
 * // @ts-expect-error 'due' is missing
 * arrange([{ id: 1 }], byDue);
 * ```
 */
export type StrictMethods<T> = [T] extends [unknown]
  ? { generic: T; [resolved: number]: StrictMembers<T> }[KeyWhileGeneric<T>]
  : T;
