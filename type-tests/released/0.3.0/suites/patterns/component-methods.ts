// A component has at least its creating method; the builder's author names that method and those that ask for data.
import { expectTypeOf } from 'expect-type';
import { componentFactory } from 'inferkit';

interface Sources {
  user: { name: string };
  cart: { total: number };
  locale: string;
}

// Nothing asked, nothing received.
const plain = componentFactory<Sources, string>()({ create: () => String(Date.now()) });
expectTypeOf(plain.create).returns.toEqualTypeOf<string>();

const widget = componentFactory<
  Sources,
  string,
  { asks: 'needs' | 'settings'; creates: 'render'; receives: 'update' }
>();

const basket = widget({
  needs: () => ({ cart: null }),
  settings: () => ({ locale: null }),
  render: (data) => {
    expectTypeOf(data).toEqualTypeOf<{ cart: { total: number }; locale: string }>();
    return data.locale;
  },
  update: (data) => {
    expectTypeOf(data).toEqualTypeOf<{ cart: { total: number }; locale: string }>();
  },
  title: 'Basket',
});
expectTypeOf(basket.title).toEqualTypeOf<string>();
basket.render({ cart: { total: 1 }, locale: 'en' });

widget({ needs: () => ({ user: null }), render: (data) => data.user.name });
