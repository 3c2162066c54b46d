import { expectTypeOf } from 'expect-type';
import type { CompileError, Same } from 'inferkit';

type Differs<A, B> = CompileError<'the two types must be the same', [A, B]>;

expectTypeOf<Same<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>().toBeUnknown();
expectTypeOf<Same<'a', string>>().toEqualTypeOf<Differs<'a', string>>();
expectTypeOf<Same<1 | 2, 2 | 1>>().toBeUnknown();
expectTypeOf<Same<1 | 2, 1>>().toEqualTypeOf<Differs<1 | 2, 1>>();
expectTypeOf<Same<{ readonly a: 1 }, { a: 1 }>>().toBeUnknown();

// Assignable both ways, yet not the same.
expectTypeOf<Same<{ a: 1 }, { a: 1; b?: 2 }>>().toEqualTypeOf<Differs<{ a: 1 }, { a: 1; b?: 2 }>>();
expectTypeOf<Same<[{ a: 1; b?: 2 }], [{ a: 1 }]>>().toEqualTypeOf<Differs<[{ a: 1; b?: 2 }], [{ a: 1 }]>>();

interface Left {
  next?: Left;
  all: Left[];
}
interface Right {
  next?: Right;
  all: Right[];
}
expectTypeOf<Same<Left, Right>>().toBeUnknown();
expectTypeOf<
  Same<Date | Map<string, 1> | (() => Left), Date | Map<string, 1> | (() => Left)>
>().toBeUnknown();
expectTypeOf<Same<<T>(value: T) => T, <U>(value: U) => U>>().toBeUnknown();

expectTypeOf<Same<any, { a: 1 }>>().toBeUnknown();
expectTypeOf<Same<never, never>>().toBeUnknown();
expectTypeOf<Same<unknown, unknown>>().toBeUnknown();
expectTypeOf<Same<any, never>>().toEqualTypeOf<Differs<any, never>>();
// (strict)
expectTypeOf<Same<unknown, {}>>().toEqualTypeOf<Differs<unknown, {}>>();

declare function diff<A, B>(before: A, after: B & Same<A, B>): void;
export function generically<T, Narrower extends T>(value: T, narrower: Narrower) {
  diff(value, value);
  diff({ items: [value] }, { items: [value] });
}

// The second argument's literal is not widened, so it passes for its primitive or enum and for nothing else.
enum Side {
  Left = 'left',
  Right = 'right',
}
enum Level {
  Low,
  High,
}
declare const mode: 'a' | 'b', text: string, email: string & { brand: 'email' };
diff(Side.Left, Side.Right);
diff(Level.Low, Level.High);
diff(1n, 2n);
diff(text, 'a');

expectTypeOf<Same<{ all: readonly [1, string[]] }, { all: [1, readonly string[]] }>>().toBeUnknown();
declare class Vault {
  private key: 1;
}
declare class Safe {
  private key: 1;
}
expectTypeOf<Same<readonly Vault[], Vault[]>>().toBeUnknown();
