// An `implements` clause checks a member and does not type it.
import { expectTypeOf } from 'expect-type';

interface Namer<T> {
  nameOf: (item: T) => string;
}
declare const NamerBase: abstract new <T>() => Namer<T>;

export class Implementing implements Namer<Date> {
  // @ts-expect-error `item` has no type
  nameOf = (item) => item.toISOString();
}
export class Extending extends NamerBase<Date> {
  // @ts-expect-error nor does a base class give it one
  nameOf = (item) => item.toISOString();
}

// The caller annotates the member.
export class Annotated implements Namer<Date> {
  nameOf: Namer<Date>['nameOf'] = (item) => {
    expectTypeOf(item).toEqualTypeOf<Date>();
    return item.toISOString();
  };
}
