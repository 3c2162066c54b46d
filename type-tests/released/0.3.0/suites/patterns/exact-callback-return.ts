// A reducer returning a misspelt extra key should be rejected.
// Reported at https://github.com/piotrwitek/typesafe-actions/issues/183
import type { Exact } from 'inferkit';

declare const cart: { count: number; coupon?: string };
declare function update<S, R extends S>(state: S, next: (state: S) => R & Exact<R, S>): S;

update(cart, (state) => ({ ...state, coupon: 'x' }));
update(cart, (state) => state);
