// `selected` decides T as much as `options` does.
import { expectTypeOf } from 'expect-type';

interface City {
  name: string;
}
interface Capital extends City {
  country: string;
}
declare const capitals: Capital[], city: City;
declare function Select<T>(props: { options: T[]; selected: T | null; label: (value: T) => string }): T;

expectTypeOf(
  Select({ options: capitals, selected: city, label: (value) => value.name }),
).toEqualTypeOf<City>();
