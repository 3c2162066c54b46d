import { expectTypeOf } from 'expect-type';
import { define, type Exact, type Exactly, type Overloads } from 'inferkit';

interface Patch {
  base?: string;
  define?: object;
}

// @ts-expect-error unknown key
define<{ config: () => Patch | void }>()({ config: () => ({ base: '/', defnie: {} }) });
// @ts-expect-error unknown key
define<{ config: () => Patch | null | void }>()({ config: () => ({ base: '/', defnie: {} }) });
define<{ config: () => Patch | null | void }>()({ config: () => ({ base: '/', define: {} }) });

type Hooks = { config: () => Patch | null | void | Promise<Patch | null | void> };
declare function exactly<T extends Hooks>(hooks: Exactly<T, Hooks>): void;
declare function exact<T extends Hooks>(hooks: T & Exact<T, Hooks>): void;
const right = { config: () => ({ base: '/' }) },
  wrong = { config: () => ({ base: '/', defnie: {} }) };
exactly(right);
// @ts-expect-error unknown key
exactly(wrong);
exact(right);
// @ts-expect-error unknown key
exact(wrong);

// Nor is such a union mistaken for `unknown` as a `this`.
expectTypeOf<
  ThisParameterType<Overloads<(this: Patch | null | void) => 1>>
>().toEqualTypeOf<Patch | null | void>(); // (strict)
