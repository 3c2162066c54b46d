import { expectTypeOf } from 'expect-type';
import { factory, listFactory, recordFactory, type Correlated, type Template } from 'inferkit';

expectTypeOf<Template>().toEqualTypeOf<{ A: unknown; B: unknown; C: unknown; shape: unknown }>();

interface Named extends Template {
  A: string;
  shape: [this['A'], this['C']];
}
expectTypeOf<Named['shape']>().toEqualTypeOf<[string, unknown]>();
factory<Named>();

interface Bare extends Template {
  shape: this['A'];
}
interface Misspelt extends Template {
  shpae: this['A'];
}
factory<Bare>();
recordFactory<Bare>();
listFactory<Bare>();
expectTypeOf<Correlated<Bare, { a: 1 }>>().toEqualTypeOf<1>();
