// `this` is typed "as with satisfies" (reference/define.md), so it is any below a member of type any.
import { define } from 'inferkit';

interface Plugin {
  getters?: any;
}
define<Plugin>()({
  getters: {
    title() {
      return this.host;
    },
  },
});

// Control, passes.
({
  getters: {
    title() {
      return this.host;
    },
  },
}) satisfies Plugin;
