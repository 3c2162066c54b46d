// In a record, a callback with an untyped parameter cannot decide its sibling's type.
// Reported at https://github.com/microsoft/TypeScript/issues/53018
import { expectTypeOf } from 'expect-type';
import { factory, listFactory, recordFactory, type Template } from 'inferkit';

interface Field<Value> {
  parse: (raw: string) => Value;
  show: (value: Value) => void;
}
interface FieldTemplate extends Template {
  shape: Field<this['A']>;
}
declare function plain<Values>(spec: { [Key in keyof Values]: Field<Values[Key]> }): Values;
const fields = recordFactory<FieldTemplate>(),
  field = factory<FieldTemplate>();

plain({ age: { parse: (raw) => raw.length, show: (value) => expectTypeOf(value).toBeUnknown() } });
fields({ age: { parse: (raw) => raw.length, show: (value) => expectTypeOf(value).toBeUnknown() } });

// The caller annotates the parameter, wraps the entry, or uses a list.
expectTypeOf(
  fields({ age: { parse: (raw: string) => raw.length, show: (value) => value.toFixed() } }).age,
).toEqualTypeOf<Field<number>>();
expectTypeOf(
  fields({ age: field({ parse: (raw) => raw.length, show: (value) => value.toFixed() }) }).age,
).toEqualTypeOf<Field<number>>();
expectTypeOf(
  listFactory<FieldTemplate>()([{ parse: (raw) => raw.length, show: (value) => value.toFixed() }]),
).toEqualTypeOf<[Field<number>]>();
