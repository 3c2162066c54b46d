// The data that a component receives.
import type { IsUnresolved, SurelyExtends } from '../../internal/never-waits/is-unresolved.js';
import type { KeysOfAny } from '../../internal/take-apart/keys-of-any.js';
import type { OneMember } from '../../internal/take-apart/one-member.js';
import type { NoDefinition, SourceKey } from './asking.js';

type IfUndefined<Method, Ask> = Method extends undefined ? Ask : never;

/** The asking methods that this member of the union `AllMembers` has only some of the time, or leaves to the others. */
export type SometimesAbsent<Component, Asks, AllMembers = Component> = Asks extends keyof Component
  ? IfUndefined<Component[Asks], Asks>
  : Asks & KeysOfAny<AllMembers>;

/** The keys that every member of a union of definitions requires. */
type CertainKeys<Definition, Key = keyof Definition> = Key extends PropertyKey
  ? [Definition] extends [Record<Key, unknown>]
    ? Key
    : never
  : never;

/** An asking method's name and its result. A builder has a union of these, one for each name. */
export interface DataRequest<Ask, Definition> {
  ask: Ask;
  definition: Definition;
}
export type AnyRequest = DataRequest<unknown, unknown>;

/** A result that is no definition has its own error, and counts as every source so as not to add a second. */
type KeysAskedFor<Sources, Definition> = Definition extends NoDefinition ? keyof Sources : keyof Definition;

type CertainlyAskedFor<Sources, Requests, Absent> = Requests extends AnyRequest
  ? Requests['ask'] extends Absent
    ? never
    : [Requests['definition']] extends [NoDefinition]
      ? keyof Sources
      : CertainKeys<Requests['definition']>
  : never;

// Each of these resolves to an anonymous object type, so that a hover shows members and no alias.
type Flatten<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

type Picked<T, Names extends keyof T> = T extends unknown ? { [Name in Names]: T[Name] } : never;

/** `{}`, spelt so that "Property 'user' does not exist" goes on to say why. */
type NothingAsked<Ask> = Ask extends string
  ? Record<never, `no data is asked for: add ${Ask}, or correct its spelling`>
  : {};

type Selected<Sources, Named, Certain, Asks> = [Named] extends [never]
  ? NothingAsked<[Asks] extends [never] ? 0 : OneMember<Asks>>
  : [Named] extends [Certain]
    ? Picked<Sources, Extract<Named, keyof Sources>>
    : Flatten<
        { [Name in Extract<Named, keyof Sources>]?: Sources[Name] } & Pick<
          Sources,
          Extract<Certain, keyof Sources>
        >
      >;

/** With generic sources or names, the data is spelt as a hand-written signature would spell it. */
type DataInGenericCode<
  Sources,
  Requests extends AnyRequest,
  Absent,
  Name extends keyof Sources,
  Role,
> = true extends (
  Requests extends unknown
    ? SurelyExtends<[Requests['definition'], Requests['ask'] & Absent], [Record<Name, unknown>, never], Role>
    : never
)
  ? Pick<Sources, Name>
  : Partial<Pick<Sources, Name>>;

/** The sources that `Requests` name. One is optional unless a method that is not `Absent` always names it. */
export type Data<
  Sources,
  Requests extends AnyRequest,
  Absent,
  Name extends keyof Sources,
  Role,
  Named = SourceKey<Sources, KeysAskedFor<Sources, Requests['definition']>>,
> =
  IsUnresolved<Named, Role> extends true
    ? DataInGenericCode<Sources, Requests, Absent, Name, Role>
    : Selected<
        Sources,
        Named,
        SourceKey<Sources, CertainlyAskedFor<Sources, Requests, Absent>>,
        Requests['ask']
      >;
