// Giving one type argument turns inference off for the rest.
import { expectTypeOf } from 'expect-type';

declare function selector<State, Out = unknown>(pick: (state: State) => Out): Out;

expectTypeOf(selector<{ sum: number }>((state) => state.sum)).toBeUnknown();
