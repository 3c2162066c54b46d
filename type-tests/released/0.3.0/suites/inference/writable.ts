import { expectTypeOf } from 'expect-type';
import type { Writable } from 'inferkit';

expectTypeOf<Writable<readonly ['id', 7?]>>().toEqualTypeOf<['id', 7?]>();
expectTypeOf<Writable<readonly string[] | null>>().toEqualTypeOf<string[] | null>();
expectTypeOf<Writable<{ readonly a?: readonly [1] }>>().toEqualTypeOf<{ a?: readonly [1] }>();

type Overloaded = { (value: string): 1; <T>(value: T): T };
type Email = string & { readonly brand: 'email' };
expectTypeOf<Writable<Overloaded>>().toEqualTypeOf<Overloaded>();
expectTypeOf<Writable<Email>>().toEqualTypeOf<Email>();
expectTypeOf<Writable<any>>().toBeAny();
expectTypeOf<Writable<never>>().toBeNever();
expectTypeOf<Writable<unknown>>().toBeUnknown();

// A list keeps its brand and its positions.
type Brand = { readonly brand: 'sorted' };
expectTypeOf<Writable<readonly [1, 2] & Brand>>().toEqualTypeOf<[1, 2] & { brand: 'sorted' }>();
declare const template: Writable<TemplateStringsArray>;
template.push(template.raw.join());
