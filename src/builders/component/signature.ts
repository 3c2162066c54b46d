import type { KeyWhileGeneric } from '../../internal/generic-view/key-while-generic.js';
import type { Asked } from './asking.js';
import type { Built, EarlyThis } from './built.js';
import type { AnyRequest, Data, DataRequest, SometimesAbsent } from './data.js';
import type { OptionalMethods, Receivers, WithinAskingLimit } from './method-names.js';
import type { OtherMembers } from './other-members.js';

type IfNamed<Ask, Definition> = [Ask] extends [never] ? never : DataRequest<Ask, Definition>;

type RequestsOf<Asks extends unknown[], First, Second, Third, Fourth> =
  IfNamed<Asks[0], First> | IfNamed<Asks[1], Second> | IfNamed<Asks[2], Third> | IfNamed<Asks[3], Fourth>;

/** The builder's own body has to pass every source that the component names, and may pass more. */
type Received<Sources, Requests extends AnyRequest, Early, Name extends keyof Sources, Role> = {
  generic: Pick<Sources, Name>;
  [resolved: number]: Data<Sources, Requests, SometimesAbsent<Early, Requests['ask']>, Name, Role>;
}[KeyWhileGeneric<Role>];

/**
 * The component's own type, and `this`. `Component` is known only at the end of the call. `Early` is
 * inferred member by member, so it has what is known before the first method is typed. With one type
 * parameter for both, a method that reads `this` would fix it too soon, and leave the others `unknown`.
 */
type ComponentAndThis<
  Sources,
  Requests extends AnyRequest,
  Creates,
  Receives,
  Added,
  Component,
  Early,
  Role,
> = {
  generic: Component & ThisType<EarlyThis<Early, Creates> & Added>;
  [resolved: number]: OtherMembers<Sources, Requests, Creates, Receives, Component, Early, Role> &
    ThisType<(unknown extends Component ? Early : Component) & Added>;
}[KeyWhileGeneric<Role>] &
  ([Role] extends [unknown] ? unknown : Component & { [Key in keyof Early]: Early[Key] });

type Returned<Creates, Receives, Added, Given, Result, Component, Role> = {
  generic: Component & Added;
  [resolved: number]: Built<Component, Added, Creates, Receives, Given, Result, Role>;
}[KeyWhileGeneric<Role>];

/**
 * Any value fits this, but two of them match only if their arguments do. Without it any two builders would
 * match, since their type parameters are compared as `any`. It is also what `const build:
 * ComponentFactory<Sources> = componentFactory()` infers from.
 */
type MadeFor<in out _Sources, in out _Methods> = {};

export interface ComponentSignature<
  Sources,
  Output,
  Methods,
  Asks extends unknown[],
  Creates,
  Receives,
  Added,
> {
  // The defaults are for JavaScript, where a type parameter with no inference yet is otherwise `any`.
  /** Hands back a component whose methods receive exactly the data that it asks for. */
  <
    First = {},
    Result extends Output = Output,
    Component = unknown,
    Early = unknown,
    Second = {},
    Third = {},
    Fourth = {},
    Name extends keyof Sources = never,
    Role extends never = never,
  >(
    this: MadeFor<Sources, Methods> | null | void,
    component: WithinAskingLimit<Asks[4]> &
      ComponentAndThis<
        Sources,
        RequestsOf<Asks, First, Second, Third, Fourth>,
        Creates,
        Receives,
        Added,
        Component,
        Early,
        Role
      > &
      OptionalMethods<Asks[0], () => Asked<Sources, First, Name, Role>> &
      OptionalMethods<Asks[1], () => Asked<Sources, Second, Name, Role>> &
      OptionalMethods<Asks[2], () => Asked<Sources, Third, Name, Role>> &
      OptionalMethods<Asks[3], () => Asked<Sources, Fourth, Name, Role>> &
      Receivers<
        Creates,
        Receives,
        Received<Sources, RequestsOf<Asks, First, Second, Third, Fourth>, Early, Name, Role>,
        Result
      >,
  ): Returned<
    Creates,
    Receives,
    Added,
    Received<Sources, RequestsOf<Asks, First, Second, Third, Fourth>, Early, Name, Role>,
    Result,
    Component,
    Role
  >;
}
