// What the builder returns, and what `this` is before that is known.
import type { CompileError } from '../../checks/compile-error.js';
import type { IsIdentical } from '../../internal/never-waits/identical.js';
import type { IsUnresolved } from '../../internal/never-waits/is-unresolved.js';
import type { Unaliased } from '../../internal/generic-view/unaliased.js';
import type { Receivers } from './method-names.js';

/** Not by inferring all the parameters, which up to TypeScript 5.4 fails for a method written in JavaScript. */
type FirstParameter<Method> = Method extends (data: infer First, ...rest: any) => unknown ? First : never;

/** The methods that declare no data, or other data than they receive. */
type NotDeclaringData<Component, Names, Data> = Names extends keyof Component
  ? IsIdentical<FirstParameter<Component[Names]>, Data, Names> extends true
    ? never
    : Names
  : never;

/**
 * Both can be called with no argument, but `() => Result` could not be replaced by a method that reads the data.
 * With a rest of `never[]`, a test for `(...args: any[]) => infer Result` on that signature would fail.
 */
type OwnSignature<Method, Data, Result> =
  IsIdentical<Method, () => Result, Method> extends true ? (...data: Data[]) => Result : Method;

/** A framework passes the data to every method that receives it, so a `create()` with no parameter takes it too. */
type TakingData<Method, Data> = Method extends (...args: never) => infer Result
  ? OwnSignature<Method, [keyof Data] extends [never] ? {} : Data, Result> &
      ((data: [keyof Data] extends [never] ? {} : Data) => Result)
  : Method;

/**
 * An object literal is copied member by member, for a flat hover. An instance is intersected, since a copy
 * would lose its class.
 */
type WithChanges<Component, Added, Keys extends keyof Component, Data> = Component extends {
  [key: string]: unknown;
}
  ? {
      [Key in keyof (Component & Added)]: Key extends keyof Added
        ? Added[Key]
        : Key extends Keys
          ? TakingData<Component[Key], Data>
          : (Component & Added)[Key];
    }
  : ([keyof Component & keyof Added] extends [never] ? Component : Omit<Component, keyof Added>) &
      Added &
      ([Keys] extends [never] ? unknown : { [Key in Keys]: TakingData<Component[Key], Data> });

type BuiltEach<Component, Added, Names, Data> = Component extends unknown
  ? [NotDeclaringData<Component, Names, Data> | keyof Added] extends [never]
    ? Component & {}
    : WithChanges<Component, Added, NotDeclaringData<Component, Names, Data>, Data>
  : never;

/**
 * The argument's own type, with the members that the builder adds. Generic code gets an intersection. `any`
 * is spelt out, since `any & Added` would lose `Added`.
 */
export type Built<
  Component,
  Added,
  Creates,
  Receives,
  Data,
  Result,
  Role,
  Own = BuiltEach<Component, Added, Creates | Receives, Data>,
> =
  IsIdentical<Component, any, Role> extends true
    ? { [key: string]: any } & Added
    : IsUnresolved<Own, Role> extends true
      ? Component & Added & Receivers<Creates, Receives, Data, Result>
      : Own;

/** `{}` lets a member that really is `unknown` be narrowed. */
type NotKnownYet<Creates> = Unaliased<
  CompileError<`annotate the return type of ${Creates & string}, or of the method that makes this call`> | {}
>;

/**
 * `this` in the result of a method that the builder types. The compiler works that result out in the
 * middle of the call, when it knows the data members, and of most methods only the name.
 */
export type EarlyThis<Early, Creates> = unknown extends Early
  ? { [key: string]: NotKnownYet<Creates> }
  : {
      [Key in keyof Early]: IsIdentical<Early[Key], unknown, Key> extends true
        ? NotKnownYet<Creates>
        : Early[Key];
    };
