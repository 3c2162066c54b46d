// A getter for the type that is being inferred fixes it as `unknown`.
import { expectTypeOf } from 'expect-type';

declare function store<State>(init: (get: () => State) => State): State;

expectTypeOf(store((get) => ({ hits: 0 }))).toBeUnknown();
