// Sharing one type parameter gives `create` the placeholders, and not the data that they name.
import { expectTypeOf } from 'expect-type';

declare function createComponent<Data>(component: {
  getDataDefinition: () => Data;
  create: (data: Data) => string;
}): void;

createComponent({
  getDataDefinition: () => ({ user: null }),
  create: (data) => {
    expectTypeOf(data).toEqualTypeOf<{ user: null }>();
    return '';
  },
});
createComponent({ getDataDefinition: () => ({ usr: null }), create: () => '' });
