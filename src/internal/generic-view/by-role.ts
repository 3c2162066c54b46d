import type { InferAs } from '../hide-from-inference/infer-only.js';
import type { KeyWhileGeneric } from './key-while-generic.js';

/**
 * One type for those who call a signature, and another for the function that implements it. `Role` is a
 * type parameter of that signature, declared `Role extends never = never`. Nothing infers it, so it is
 * known in every call, even in generic code, and stays generic only in an implementation.
 *
 * The arguments of an alias are worked out at once, during inference too. So a signature whose `ForCaller`
 * is a costly check writes this object out, with `[KeyWhileGeneric<Role>]`.
 */
export type ByRole<Role, ForCaller, ForImplementer> = {
  generic: ForImplementer;
  [resolved: number]: ForCaller;
}[KeyWhileGeneric<Role>];

/** The same, where a call has to infer `Site` from the argument. It does so in the branch that is never taken. */
export type InferByRole<Role, Site, ForCaller, ForImplementer> = InferAs<
  Role,
  Site & ByRole<Role, ForCaller, ForImplementer>,
  ByRole<Role, ForCaller, ForImplementer>
>;
