// A component names the data it needs; `create` receives exactly that data.
import { expectTypeOf } from 'expect-type';
import { componentFactory, type ComponentFactory } from 'inferkit';

interface Sources {
  user: { name: string };
  cart: { total: number };
  locale: string;
}
const createComponent = componentFactory<Sources, string>();

const greeting = createComponent({
  create: (data) => {
    expectTypeOf(data).toEqualTypeOf<{ user: { name: string }; locale: string }>();
    return data.user.name;
  },
  getDataDefinition: () => ({ user: null, locale: null }),
});
greeting.create({ user: { name: 'x' }, locale: 'en' });

// As a declaration file for a JavaScript builder would state it: any key, all numbers.
declare const createCounter: ComponentFactory<Record<string, number>>;
const counter = createCounter({
  create: (data) => data.a + data.b,
  getDataDefinition: () => ({ a: null, b: null }),
});
expectTypeOf(counter.create).parameter(0).toEqualTypeOf<{ a: number; b: number }>();
expectTypeOf(counter.create).returns.toEqualTypeOf<number>();
