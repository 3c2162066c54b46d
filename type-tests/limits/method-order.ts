// before: 6.0
// A method is context-sensitive through its `this`, so it is read in source order.
import { componentFactory } from 'inferkit';

componentFactory<Record<string, number>>()({
  create(data) {
    // @ts-expect-error nothing has been named yet
    return data.a.toFixed();
  },
  getDataDefinition() {
    return { a: null };
  },
});
