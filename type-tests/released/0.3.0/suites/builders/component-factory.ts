import { expectTypeOf } from 'expect-type';
import { componentFactory, type ComponentFactory } from 'inferkit';

interface User {
  name: string;
}
interface Sources {
  user: User;
  readonly locale: string;
  coupon?: string;
  raw: any;
  note: unknown;
}
const createComponent = componentFactory<Sources>();
expectTypeOf(createComponent).toEqualTypeOf<ComponentFactory<Sources>>();

// Other members survive.
const card = createComponent({
  title: 'Card',
  first: <T>(items: [T]) => items[0],
  getDataDefinition: () => ({ user: null }),
  create: (data) => data.user.name,
});
expectTypeOf(card.title).toEqualTypeOf<string>();
expectTypeOf(card.first([new Date()])).toEqualTypeOf<Date>();
expectTypeOf(card.create).toEqualTypeOf<(data: { user: User }) => string>();

// Sources keep their modifiers, and `create` takes the data even if it ignores it.
const plain = createComponent({
  getDataDefinition: () => ({ locale: 1, coupon: 1, raw: 1, note: 1 }),
  create: () => 1,
});
expectTypeOf<Parameters<typeof plain.create>[0]>().toEqualTypeOf<{
  readonly locale: string;
  coupon?: string;
  raw: any;
  note: unknown;
}>();
expectTypeOf(plain.create()).toEqualTypeOf<number>();

expectTypeOf(
  createComponent({ getDataDefinition: () => ({}), create: (data) => data }).create,
).returns.toEqualTypeOf<{}>();

// A source that is named only some of the time is optional.
declare const signedIn: boolean;
createComponent({
  getDataDefinition: () => (signedIn ? { note: null, user: null } : { note: null }),
  create: (data) => expectTypeOf(data).toEqualTypeOf<{ note: unknown; user?: User }>(),
});

// Method shorthand, and `this`.
const greeting = createComponent({
  prefix: 'Hello ',
  getDataDefinition() {
    return { user: null };
  },
  create(data) {
    return this.prefix + data.user.name;
  },
});
expectTypeOf(greeting.create).toEqualTypeOf<(data: { user: User }) => string>();

export function generically<T>(value: T): T {
  const component = componentFactory<{ value: T; other: 1 }>()({
    getDataDefinition: () => ({ value: null }),
    create: (data) => data.value,
  });
  return component.create({ value });
}

// An existing identity function is a builder, with no cast.
export const existing: ComponentFactory<{ user: string }> = (component) => component;
