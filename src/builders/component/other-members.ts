// What is left of a component's type beside the methods that the builder types.
import type { CompileError } from '../../checks/compile-error.js';
import type { IsUnresolved } from '../../internal/never-waits/is-unresolved.js';
import type { Mistake, MistakesAtMethods } from './asking.js';
import type { AnyRequest, Data, SometimesAbsent } from './data.js';
import type { Receivers } from './method-names.js';

/** An asking method may turn out to be optional only after `data` was typed, so the methods are checked again. */
type Rechecked<
  Sources,
  Requests extends AnyRequest,
  Creates,
  Receives,
  Component,
  Role,
  AllMembers = Component,
> = Component extends unknown
  ? Component &
      Receivers<
        Creates,
        Receives,
        Data<Sources, Requests, SometimesAbsent<Component, Requests['ask'], AllMembers>, never, Role>,
        unknown
      >
  : never;

/**
 * The component's own type. After a mistake it is left out: intersected with the component's own method, the
 * error would stand on the method and not on the key.
 */
export type OtherMembers<
  Sources,
  Requests extends AnyRequest,
  Creates,
  Receives,
  Component,
  Early,
  Role,
  Mistakes = MistakesIn<Sources, Requests>,
  Absent = SometimesAbsent<Component, Requests['ask']>,
> =
  IsUnresolved<Mistakes | Absent, Role> extends true
    ? Component
    : [Mistakes | Absent] extends [never]
      ? Component
      : [Mistakes] extends [never]
        ? Rechecked<Sources, Requests, Creates, Receives, Component, Role>
        : CompileError<Mistakes & string> &
            MistakesAtMethods<Sources, unknown extends Component ? Early : Component, Requests['ask']>;

type MistakesIn<Sources, Requests extends AnyRequest> = Requests extends unknown
  ? Mistake<Sources, Requests['definition']>
  : never;
