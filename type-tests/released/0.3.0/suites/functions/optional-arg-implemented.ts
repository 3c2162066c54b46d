// A function with one optional parameter implements, and takes, an OptionalArg, as with the hand-written conditional.
import type { OptionalArg } from 'inferkit';
type Twin<T> = undefined extends T ? [value?: T] : [value: T];
interface Events {
  saved: { id: number };
  closed: undefined;
}

interface TwinBus {
  emit<Name extends keyof Events>(name: Name, ...payload: Twin<Events[Name]>): void;
}
interface Bus {
  emit<Name extends keyof Events>(name: Name, ...payload: OptionalArg<Events[Name]>): void;
}
class A implements TwinBus {
  emit(name: string, payload?: unknown) {}
}
class B implements Bus {
  emit(name: string, payload?: unknown) {}
}

const twinAction =
  <P>(): ((...args: Twin<P>) => void) =>
  (payload?: P) => {};
const action =
  <P>(): ((...args: OptionalArg<P>) => void) =>
  (payload?: P) => {};

function twinCall<P>(run: (payload?: P) => void, ...args: Twin<P>) {
  run(...args);
}
function call<P>(run: (payload?: P) => void, ...args: OptionalArg<P>) {
  run(...args);
}
