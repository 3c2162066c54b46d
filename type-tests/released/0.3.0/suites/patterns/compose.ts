// Composition keeps type parameters, and a mismatch is an error, never a fall back to `any`.
import { expectTypeOf } from 'expect-type';
import { compose as reduxCompose } from 'redux';
import type { Compose, Flow, Pipe } from 'inferkit';

const compose: Compose = reduxCompose;
declare const flow: Flow, pipe: Pipe;

type Creator<S> = () => S;
type Enhancer = <S>(creator: Creator<S>) => Creator<S>;
declare const logged: Enhancer, saved: Enhancer;
expectTypeOf(compose(logged, saved)(() => 'state')()).toEqualTypeOf<string>();
expectTypeOf(compose(logged, saved, logged)(() => 1)()).toEqualTypeOf<number>();
expectTypeOf(flow(logged, saved)(() => 'state')()).toEqualTypeOf<string>();

declare function show(count: number): string;
declare function count(flag: boolean, weight: number): number;
expectTypeOf(compose(show, count)).toEqualTypeOf<(flag: boolean, weight: number) => string>();

declare function box<T>(value: T): { value: T };
declare function list<T>(value: T): T[];
expectTypeOf(flow(list, box)(new Date())).toEqualTypeOf<{ value: Date[] }>();
expectTypeOf(pipe(new Date(), list, box, (boxed) => boxed.value.length)).toEqualTypeOf<number>();
