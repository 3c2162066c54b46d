// NoInfer of a union should still reject an unknown key in a fresh object literal on TypeScript 5.4, as the built-in does.
import type { NoInfer } from 'inferkit';

declare function reset<State>(current: State, next: NoInfer<State | (() => State)>): void;

reset({ volume: 1 }, { volume: 2 });
reset({ volume: 1 }, () => ({ volume: 2 }));

type Mode = { kind: 'fixed'; width: number } | { kind: 'fluid' };
declare const mode: Mode;
declare function replace<Value>(current: Value, next: NoInfer<Value>): void;

replace(mode, { kind: 'fixed', width: 2 });
