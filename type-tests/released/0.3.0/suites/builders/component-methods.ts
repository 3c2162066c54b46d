import { expectTypeOf } from 'expect-type';
import { componentFactory, type ComponentFactory } from 'inferkit';

interface Sources {
  user: { name: string };
  readonly cart?: number;
  locale: string;
  theme: 'dark';
}
type Names = { asks: 'needs' | 'settings'; creates: 'render'; receives: 'update' | 'destroy' };
const widget = componentFactory<Sources, string, Names>();
expectTypeOf(widget).toEqualTypeOf<ComponentFactory<Sources, string, Names>>();

// Method shorthand, `this`, and two methods that name one source.
const basket = widget({
  prefix: '> ',
  needs() {
    return { cart: null, locale: null };
  },
  settings() {
    return { locale: true };
  },
  render(data) {
    return this.prefix + data.locale;
  },
  update(data) {
    return data.cart;
  },
  destroy: () => 1,
});
type Given = { readonly cart?: number; locale: string };
expectTypeOf(basket.render).toEqualTypeOf<(data: Given) => string>();
expectTypeOf(basket.update).toEqualTypeOf<(data: Given) => number | undefined>();
widget({ needs: () => ({ user: null }), render: () => '', update: (data: { user: object }) => {} });

// A source that is named only some of the time is optional.
declare const signedIn: boolean;
widget({
  needs: () => (signedIn ? { locale: 1, user: 1 } : { locale: 1 }),
  settings: () => ({ theme: 1 }),
  render: (data) => {
    expectTypeOf(data).toEqualTypeOf<{ locale: string; theme: 'dark'; user?: { name: string } }>();
    return '';
  },
});

// A role that is not named keeps its default.
const renamed = componentFactory<Sources, unknown, { creates: 'view' }>();
expectTypeOf(
  renamed({ getDataDefinition: () => ({ theme: null }), view: (data) => data.theme }).view,
).toEqualTypeOf<(data: { theme: 'dark' }) => 'dark'>();

const four = componentFactory<Sources, unknown, { asks: 'a' | 'b' | 'c' | 'd' }>();
const all = four({
  a: () => ({ user: 1 }),
  b: () => ({ cart: 1 }),
  c: () => ({ locale: 1 }),
  d: () => ({ theme: 1 }),
  create: (data) => data,
});
expectTypeOf<ReturnType<typeof all.create>>().toEqualTypeOf<Sources>();

// A builder that adds members needs no cast.
const register: ComponentFactory<Sources, string, {}, { id: number }> = (component) => ({
  ...component,
  id: 1,
});
const registered = register({
  getDataDefinition: () => ({ locale: null }),
  create(data) {
    return data.locale + this.id.toFixed();
  },
});
// (strict)
expectTypeOf(registered).toEqualTypeOf<{
  getDataDefinition: () => { locale: null };
  create: (data: { locale: string }) => string;
  id: number;
}>();

export const existing: ComponentFactory<Sources, string, Names> = (component) => component;
export function generically<T>(value: T): T {
  const build = componentFactory<{ value: T; other: 1 }, unknown, Names>();
  return build({ needs: () => ({ value: null }), render: (data) => data.value }).render({ value });
}
