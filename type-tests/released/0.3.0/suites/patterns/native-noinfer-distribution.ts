// Conditional types should distribute over a union wrapped in NoInfer.
// Reported at https://github.com/microsoft/TypeScript/issues/61076
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

type Signal = { op: 'open'; path: string } | { op: 'close' };
declare const signals: Signal[];
declare function onOpen<S>(all: S[], callback: (signal: Extract<NoInfer<S>, { op: 'open' }>) => void): void;

onOpen(signals, (signal) => {
  expectTypeOf(signal).toEqualTypeOf<{ op: 'open'; path: string }>();
});
