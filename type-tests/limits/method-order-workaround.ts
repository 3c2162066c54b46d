// The caller puts `getDataDefinition` first, or writes it as an arrow function.
import { expectTypeOf } from 'expect-type';
import { componentFactory } from 'inferkit';

const createComponent = componentFactory<Record<string, number>>();

createComponent({
  getDataDefinition() {
    return { a: null };
  },
  create(data) {
    expectTypeOf(data).toEqualTypeOf<{ a: number }>();
  },
});
createComponent({
  create(data) {
    expectTypeOf(data).toEqualTypeOf<{ a: number }>();
  },
  getDataDefinition: () => ({ a: null }),
});
