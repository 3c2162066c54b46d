import { expectTypeOf } from 'expect-type';
import { factory, type Template } from 'inferkit';

expectTypeOf<Template>().toEqualTypeOf<{ A: unknown; B: unknown; C: unknown; shape: unknown }>();
// @ts-expect-error there are three slots
expectTypeOf<Template>().toEqualTypeOf<{ A: unknown; B: unknown; shape: unknown }>();

interface Named extends Template {
  A: string;
  shape: [this['A'], this['C']];
}
expectTypeOf<Named['shape']>().toEqualTypeOf<[string, unknown]>();
factory<Named>();
// @ts-expect-error a shape is not its template
factory<Named['shape']>();
