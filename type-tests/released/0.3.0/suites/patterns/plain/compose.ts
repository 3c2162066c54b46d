// Redux's own signature erases a generic, and takes a mismatch.
import { expectTypeOf } from 'expect-type';
import { compose } from 'redux';

type Enhancer = <State>(create: () => State) => () => State;
declare const logged: Enhancer, saved: Enhancer;
const enhancer = compose(logged, saved);
expectTypeOf(enhancer).toEqualTypeOf<(...args: any[]) => unknown>();

declare function show(count: number): string;
expectTypeOf(compose(show, show)).toEqualTypeOf<(...args: any[]) => unknown>();
