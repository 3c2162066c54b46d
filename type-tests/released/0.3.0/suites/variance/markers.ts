import { expectTypeOf } from 'expect-type';
import type { Contravariant, Covariant, Invariant } from 'inferkit';

interface Id<T> extends Invariant<T> {
  id: string;
}
interface Source<T> extends Covariant<T> {
  id: string;
}
interface Sink<T> extends Contravariant<T> {
  id: string;
}
declare function accepts<T>(value: T): void;
declare function value<T>(): T;

accepts<Id<string>>({ id: 'no cast' });
accepts<Id<string>>(value<Id<string>>());
accepts<Id<string>>(value<Id<any>>());

accepts<Source<string>>(value<Source<'a'>>());
accepts<Sink<string>>(value<Sink<unknown>>());

// The parameter is inferred through an interface that does not mention it.
interface Job
  extends Invariant<Date | null>, Covariant<string | undefined>, Contravariant<{ readonly a?: 1 }> {}
declare function slots<A, B, C>(job: Invariant<A> & Covariant<B> & Contravariant<C>): [A, B, C];
expectTypeOf(slots(value<Job>())).toEqualTypeOf<[Date | null, string | undefined, { readonly a?: 1 }]>();

export function generically<T, Narrower extends T>(source: Source<Narrower>, id: Id<Narrower>) {
  accepts<Source<T>>(source);
}
