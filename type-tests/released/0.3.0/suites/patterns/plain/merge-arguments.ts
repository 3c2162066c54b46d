import { expectTypeOf } from 'expect-type';

// The union of the arguments is intersected, the members of each with the rest.
type All<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer Both) => void
  ? Both
  : never;
expectTypeOf<All<[{ id: 1 }, { kind: 'on' } | { kind: 'off' }][number]>>().toBeNever();
