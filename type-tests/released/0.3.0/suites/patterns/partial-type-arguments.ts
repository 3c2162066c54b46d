// Give one type argument and have the others inferred.
// Reported at https://github.com/microsoft/TypeScript/issues/26242
import { expectTypeOf } from 'expect-type';
import { typeToken, type TypeToken } from 'inferkit';

declare function selector<State, Out>(state: TypeToken<State>, pick: (state: State) => Out): Out;

const total = selector(typeToken<{ sum: number }>(), (state) => state.sum);
expectTypeOf(total).toEqualTypeOf<number>();
