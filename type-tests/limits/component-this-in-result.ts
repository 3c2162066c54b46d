// The compiler works out the result of a method that has a contextual type in the middle of the call, and
// by then it knows only the names of the methods that use `this`. No signature can put that off.
import { componentFactory } from 'inferkit';

const component = componentFactory<{ user: { name: string } }, string>();

component({
  title: 'Hello',
  heading(): string {
    return this.title.trim();
  },
  create() {
    // @ts-expect-error annotate the return type of create
    return this.heading();
  },
});
component({
  title: 'Hello',
  heading(): string {
    return this.title.trim();
  },
  create(): string {
    return this.heading();
  },
});
