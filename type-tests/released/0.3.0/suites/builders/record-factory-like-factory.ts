// recordFactory accepts the entries that factory accepts, and a record whose type is an interface.
import { factory, recordFactory, type Template } from 'inferkit';

interface Field<Value> {
  initial: Value;
  show: (value: Value) => string;
}
interface FieldTemplate extends Template {
  shape: Field<this['A']>;
}
declare function showSize(size: 'small' | 'large'): string;

factory<FieldTemplate>()({ initial: 'small', show: showSize });
recordFactory<FieldTemplate>()({ size: { initial: 'small', show: showSize } });

interface Form {
  age: Field<number>;
}
declare const form: Form;
recordFactory<FieldTemplate>()(form);

type Choice<Value> =
  | { kind: 'one'; value: Value; pick: (value: Value) => void }
  | { kind: 'many'; value: Value[]; pick: (value: Value[]) => void };
interface ChoiceTemplate extends Template {
  shape: Choice<this['A']>;
}

factory<ChoiceTemplate>()({ kind: 'many', value: [1], pick: (ids) => ids[0]!.toFixed() });
recordFactory<ChoiceTemplate>()({ ids: { kind: 'many', value: [1], pick: (ids) => ids[0]!.toFixed() } });
