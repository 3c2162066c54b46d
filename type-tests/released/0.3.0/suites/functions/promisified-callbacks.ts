// An error-first callback whose error is a string converts, as with util.promisify; an optional method stays callable.
import type { Promisified } from 'inferkit';
declare function twin<A, V>(run: (a: A, done: (error: any, value: V) => void) => void): (a: A) => Promise<V>;
declare function promisify<F extends Function>(run: F): Promisified<F>;
declare function load(id: string, done: (error: string | undefined, value: number) => void): void;

const a: Promise<number> = twin(load)('a');
const b: Promise<number> = promisify(load)('a');

interface Store {
  touch?(id: string, done: (error: Error | null) => void): void;
}
declare const store: { [Name in keyof Store]: Promisified<Store[Name]> };
store.touch?.('a');
