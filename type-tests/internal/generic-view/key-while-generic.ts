import { expectTypeOf } from 'expect-type';
import type {
  ChosenKeyWhileGeneric,
  KeyWhileGeneric,
} from '../../../src/internal/generic-view/key-while-generic.js';

type Seen<T> = { generic: 'generic'; [resolved: number]: 'known' }[KeyWhileGeneric<T>];
type Chosen<T> = { left: 1; right: 2; [resolved: number]: 3 }[ChosenKeyWhileGeneric<T, 'right'>];

// An index of `any` picks the index signature.
expectTypeOf<Seen<1>>().toEqualTypeOf<'known'>();
expectTypeOf<Seen<never>>().toEqualTypeOf<'known'>();
expectTypeOf<Chosen<any>>().toEqualTypeOf<3>();

// The constraint of the index leaves out the branch that is `any`.
export function generically<T>(seen: Seen<T>, chosen: Chosen<T>): ['generic', 2, Seen<T>] {
  // @ts-expect-error generic code does not see this side
  seen satisfies 'known';
  return [seen, chosen, 'generic'];
}

// Nothing is inferred through it.
declare function hidden<T>(value: { generic: T; [resolved: number]: T }[KeyWhileGeneric<T>]): T;
expectTypeOf(hidden(1)).toBeUnknown();
