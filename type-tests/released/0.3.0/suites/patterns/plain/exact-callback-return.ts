// A callback's result is not checked for unknown keys.
import { expectTypeOf } from 'expect-type';

declare const cart: { count: number; coupon?: string };
declare function update<State>(state: State, next: (state: State) => State): State;

expectTypeOf(update(cart, (state) => ({ ...state, cupon: 'x' }))).toEqualTypeOf<typeof cart>();
