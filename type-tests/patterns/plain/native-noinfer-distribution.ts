// needs: 5.4
// The built-in stops a conditional type from distributing.
import { expectTypeOf } from 'expect-type';

type Signal = { op: 'open'; path: string } | { op: 'close' };

expectTypeOf<Extract<Signal, { op: 'open' }>>().toEqualTypeOf<{ op: 'open'; path: string }>();
expectTypeOf<Extract<NoInfer<Signal>, { op: 'open' }>>().toBeNever();
