// Identity builders for any generic object shape: one value, a record of them, a list of them.
import { expectTypeOf } from 'expect-type';
import { define, factory, listFactory, recordFactory, type Template } from 'inferkit';

interface Stage<Input, Output> {
  input: Input;
  run: (input: Input) => Output;
  report: (output: Output) => void;
}
interface StageTemplate extends Template {
  shape: Stage<this['A'], this['B']>;
}
const stage = factory<StageTemplate>()({
  input: 0,
  run: (input) => `${input}`,
  report: (output) => output.trim(),
});
expectTypeOf(stage).toEqualTypeOf<Stage<number, string>>();

const stages = listFactory<StageTemplate>()([
  { input: 1, run: (input) => input > 0, report: (output) => expectTypeOf(output).toEqualTypeOf<boolean>() },
  {
    input: 'a',
    run: (input) => input.length,
    report: (output) => expectTypeOf(output).toEqualTypeOf<number>(),
  },
]);
expectTypeOf(stages[1]).toEqualTypeOf<Stage<string, number>>();

interface Field<Value> {
  initial: Value;
  show: (value: Value) => string;
}
interface FieldTemplate extends Template {
  shape: Field<this['A']>;
}
const defineFields = recordFactory<FieldTemplate>();
const form = defineFields({
  age: { initial: 0, show: (value) => value.toFixed() },
  name: { initial: '', show: (value) => value.trim() },
});
expectTypeOf(form.age).toEqualTypeOf<Field<number>>();

interface Route {
  path: string;
  methods: ('GET' | 'POST')[];
  cache?: { seconds: number };
  handle?: (url: string) => number;
}
const defineRoute = define<Route>();
const route = defineRoute({ path: '/users', methods: ['GET'] });
expectTypeOf(route.path).toEqualTypeOf<'/users'>();
export const stillARoute: Route = route;
defineRoute({ path: '/', methods: [], handle: (url) => url.length });
