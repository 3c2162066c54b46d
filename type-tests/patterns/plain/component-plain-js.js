// An untyped builder relates nothing: `create` takes any data at all.
import { expectTypeOf } from 'expect-type';

/** @type {<Component>(component: Component) => Component} */
const createComponent = (component) => component;

const sum = createComponent({
  // @ts-expect-error `data` has no type
  create: (data) => data.a + data.b,
  getDataDefinition: () => ({ a: null, b: null }),
});
expectTypeOf(sum.create).parameter(0).toBeAny();
sum.create('text');
