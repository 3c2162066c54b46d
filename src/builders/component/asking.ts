// What an asking method has to return. The object that it returns is called a definition.
import type { OneLineError, SpellingFix } from '../../checks/shared/advice.js';
import type { CompileError } from '../../checks/compile-error.js';
import type { KeyWhileGeneric } from '../../internal/generic-view/key-while-generic.js';
import type { IsUnresolved, SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { KeysNamed } from '../../internal/tell-kinds/key-name.js';
import type { OneMember } from '../../internal/take-apart/one-member.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { Unaliased } from '../../internal/generic-view/unaliased.js';

/** The source that `Key` names, though one of the two is an enum member and the other its value. */
export type SourceKey<Sources, Key> = Key extends keyof Sources ? Key : KeysNamed<keyof Sources, Key>;

type UnknownSources<Sources, Key> = Key extends keyof Sources
  ? never
  : [KeysNamed<keyof Sources, Key>] extends [never]
    ? Key
    : never;

export type NoDefinition = Primitive | readonly unknown[] | PromiseLike<unknown>;

type ObjectFix = 'return an object with a key for each source, as in () => ({ user: null })';

type SourceFix<Sources> = unknown extends Sources
  ? 'name the sources, as in componentFactory<Sources>()'
  : SpellingFix;

type MistakeInEach<Sources, Definition> = Definition extends NoDefinition
  ? `this does not ask for data: ${ObjectFix}`
  : [UnknownSources<Sources, keyof Definition>] extends [never]
    ? never
    : `unknown data source ${OneMember<UnknownSources<Sources, keyof Definition>> & (string | number)}: ${SourceFix<Sources>}`;

/** What is wrong with a definition, as a sentence, or `never`. */
export type Mistake<Sources, Definition> = 0 extends 1 & Definition
  ? never
  : MistakeInEach<Sources, Definition>;

/** The compiler moves an error to the key at which the method's result fails. */
type ErrorsAtKeys<Sources, Definition> = Definition extends NoDefinition
  ? OneLineError<'this does not ask for data', unknown, ObjectFix>
  : [UnknownSources<Sources, keyof Definition>] extends [never]
    ? Definition
    : {
        [Name in UnknownSources<Sources, keyof Definition> & PropertyKey]: OneLineError<
          'unknown data source',
          Name,
          SourceFix<Sources>
        >;
      };

/**
 * Where the sources or the names are generic, no conditional type can compare them. The compiler has done
 * it, by inferring `Name` from the definition's keys within the constraint `keyof Sources`.
 */
type DefinitionInGenericCode<Definition, Name, Role> =
  SurelyExtends<keyof Definition, Name, Role> extends true
    ? Definition & object
    : CompileError<'these keys may not be data sources: constrain the sources to have them, or return a Record<Name, null>'>;

type DefinitionOrError<Sources, Definition, Name, Role, Mistakes = Mistake<Sources, Definition>> =
  IsUnresolved<Mistakes, Role> extends true
    ? DefinitionInGenericCode<Definition, Name, Role>
    : [Mistakes] extends [never]
      ? Definition & Suggested<Sources>
      : ErrorsAtKeys<Sources, Definition>;

/** Offers the source names to completion. It is `any` because an interface fits no other index signature. */
type Suggested<Sources> = Unaliased<{ [Name in keyof Sources]?: any }>;

/**
 * The result of an asking method. The builder's own body sees one that names some of the sources. This is
 * `InferByRole` written out, so that the verdict is not worked out during inference.
 */
export type Asked<Sources, Definition, Name extends keyof Sources, Role> = [Role] extends [unknown]
  ? {
      generic: Record<Name, unknown> & Suggested<Sources>;
      [resolved: number]: DefinitionOrError<Sources, Definition, Name, Role>;
    }[KeyWhileGeneric<Role>]
  : Definition & Record<Name, unknown> & Suggested<Sources>;

/** The compiler moves an error into an arrow function only, so method shorthand gets the sentence at its name. */
export type MistakesAtMethods<Sources, Component, Asks> = Component extends unknown
  ? {
      [
        Name in keyof Component & Asks as [Mistake<Sources, ResultOf<Component[Name]>>] extends [never]
          ? never
          : Name
      ]: Mistake<Sources, ResultOf<Component[Name]>>;
    }
  : never;
