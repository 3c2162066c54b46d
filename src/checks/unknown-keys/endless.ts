import type { Finite } from './finite.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { UnlessUnion } from '../../internal/take-apart/unless-union.js';

/** The keys of a value, in the form in which the search remembers them. */
export type KeySet<Value> = Value extends Primitive ? never : { keys: keyof Value };

/** The keys under which the search may go on for ever. It does not enter instances. */
type OpenEnds<Value, Key extends keyof Value = keyof Value> = Key extends unknown
  ? Extract<Value[Key], Function | readonly unknown[] | { [key: string]: unknown }> | null extends Finite
    ? never
    : Key
  : never;

/**
 * Whether the value has several keys that may go on for ever. One is cheap to follow, but two double the
 * search at each level.
 */
type MayMultiply<Value> = Value extends Function | readonly unknown[]
  ? false
  : [OpenEnds<Value>] extends [UnlessUnion<OpenEnds<Value>>]
    ? false
    : true;

type PathOfTwoCalls = `${string}()${string}()${string}`;
type PathOfFourCalls = `${PathOfTwoCalls}()${string}()${string}`;
type PathOfTwelveCalls = `${PathOfFourCalls}()${PathOfFourCalls}()${string}()${string}()${string}`;

/**
 * A method such as `many(): Parser<T[]>` makes new types without end, all with the same keys. So past two
 * calls the search leaves a value that has only keys it has compared before, and does not visibly end.
 * Callbacks that are written out do end, and are followed all the way.
 */
export type RepeatsWithoutEnd<Value, Path, Seen> = Path extends PathOfTwoCalls
  ? [KeySet<Value>] extends [Seen]
    ? Value | null extends Finite
      ? false
      : Path extends PathOfTwelveCalls
        ? true
        : MayMultiply<Value>
    : false
  : false;
