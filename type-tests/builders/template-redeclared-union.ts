import { factory, recordFactory, type Template } from 'inferkit';
import { expectTypeOf } from 'expect-type';

interface User {
  name: string;
  age: number;
}
interface Filter<Key extends keyof User> {
  key: Key;
  value: User[Key];
}
interface FilterTemplate extends Template {
  A: keyof User;
  shape: Filter<this['A']>;
}
const filter = factory<FilterTemplate>(),
  filters = recordFactory<FilterTemplate>();

const adults = filter({ key: 'age', value: 18 });
expectTypeOf(adults).toEqualTypeOf<Filter<'age'>>();
// @ts-expect-error an age is not a string
filter({ key: 'age', value: 'eighteen' });
// @ts-expect-error an age is not a string
filters({ adults: { key: 'age', value: 'eighteen' } });

declare function byHand<Key extends keyof User>(filter: Filter<Key>): Filter<Key>;
// @ts-expect-error the hand-written twin rejects it
byHand({ key: 'age', value: 'eighteen' });
