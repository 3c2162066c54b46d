// Infer a store's type from an initialiser that also receives a getter for it.
// Reported at https://github.com/pmndrs/zustand/issues/990
import { expectTypeOf } from 'expect-type';
import type { WithThis } from 'inferkit';

// A getter parameter cannot be made to work (NoInfer does not help); the API has to move to `this`.
declare function store<S>(init: WithThis<S, S>): S;

const state = store({
  hits: 0,
  log() {
    this.hits.toFixed();
  },
});
expectTypeOf(state.hits).toEqualTypeOf<number>();
