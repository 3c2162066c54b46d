import { expectTypeOf } from 'expect-type';
import type { WithThis } from 'inferkit';

declare function store<State, Methods>(options: { state: State; methods: WithThis<Methods, State> }): Methods;

const methods = store({
  state: { hits: 0 },
  methods: {
    add(count: number): void {
      // (strict)
      expectTypeOf(this.hits).toEqualTypeOf<number>();
    },
    hit(): void {
      // (strict)
      expectTypeOf(this.add).toEqualTypeOf<(count: number) => void>();
    },
  },
});
expectTypeOf<keyof typeof methods>().toEqualTypeOf<'add' | 'hit'>();

declare function single<Self>(init: WithThis<Self>): Self;
const counter = single({
  count: 0,
  read() {
    return this.count;
  },
});
// (strict)
expectTypeOf(counter.read()).toEqualTypeOf<number>();

export const generically = <State, Methods>(state: State, own: WithThis<Methods, State>): Methods =>
  store({ state, methods: own });
