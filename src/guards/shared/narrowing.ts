// How an `if` narrows a value by a guard, restated in types.
import type { IsLiteral } from '../../checks/is-literal.js';
import type { DeepReadonly } from '../../internal/tell-kinds/deep-readonly.js';
import type { IsSubtype } from './is-subtype.js';

/**
 * The looser relation that the compiler tries second: it overlooks `readonly`, and lets an object type
 * fit an index signature. An enum member is a subtype of its value, which `IsSubtype` cannot see.
 */
type IsLooseSubtype<T, Target> = [T] extends [Target]
  ? IsLiteral<T> extends true
    ? true
    : IsSubtype<T, DeepReadonly<Target, 'no index signatures'>>
  : false;

/** Which of a member of the value's type and a member of the guarded type the true branch keeps. */
type KeptByTrueBranch<Member, Proven> =
  IsSubtype<Member, Proven> extends true
    ? 'member'
    : IsSubtype<Proven, Member> extends true
      ? 'proven'
      : IsLooseSubtype<Member, Proven> extends true
        ? 'member'
        : IsLooseSubtype<Proven, Member> extends true
          ? 'proven'
          : 'neither';

type Related<Member, Proven> = Member extends unknown
  ? Proven extends unknown
    ? KeptByTrueBranch<Member, Proven> extends 'member'
      ? Member
      : KeptByTrueBranch<Member, Proven> extends 'proven'
        ? Proven
        : never
    : never
  : never;

/** The true branch: the related members, and only if there is none at all, whatever fits both. */
export type WhenTrue<Value, Proven> = [Related<Value, Proven>] extends [never]
  ? [Value] extends [Proven]
    ? Value
    : [Proven] extends [Value]
      ? Proven
      : Value & Proven
  : Related<Value, Proven>;

type KeptByEach<Member, Proven> = Proven extends unknown ? KeptByTrueBranch<Member, Proven> : never;

/** The false branch drops a member only if the true branch has that very member. */
export type WhenFalse<Value, Proven, AllMembers = Value> = Value extends Proven
  ? 'member' extends KeptByEach<Value, Proven>
    ? never
    : [Related<AllMembers, Proven>, AllMembers] extends [never, Proven]
      ? never
      : Value
  : Value;
