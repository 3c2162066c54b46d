// A component's methods can call each other through `this`, as in a plain object or WithThis.
import { expectTypeOf } from 'expect-type';
import { componentFactory } from 'inferkit';
interface Sources {
  user: { name: string };
  locale: string;
}
const component = componentFactory<Sources, string>();

const twin = {
  n: 0,
  create() {
    return `${this.n}`;
  },
  inc() {
    this.n++;
  },
  onClick() {
    this.inc();
  },
};
component({
  n: 0,
  create() {
    return `${this.n}`;
  },
  inc() {
    this.n++;
  },
  onClick() {
    this.inc();
  },
});
component({
  title: 'Hello',
  getDataDefinition: () => ({ user: null }),
  heading(): string {
    return this.title.trim();
  },
  create(data): string {
    return this.heading() + data.user.name;
  },
});

// In an ordinary method, `this` is the whole component, whatever `create` returns.
component({
  n: 0,
  create() {
    return `${this.n}`;
  },
  double() {
    return this.n * 2;
  },
  onClick() {
    expectTypeOf(this.double()).toEqualTypeOf<number>();
  },
});
component({
  kept: JSON.parse('1') as unknown,
  create() {
    return typeof this.kept === 'string' ? this.kept.trim() : '';
  },
});
