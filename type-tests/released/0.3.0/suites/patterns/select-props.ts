// One property decides T, however the other callbacks are written. Also holds with `strict: false`.
import { expectTypeOf } from 'expect-type';
import type { NoInfer } from 'inferkit';

interface City {
  name: string;
}
declare const cities: City[];
declare function Select<T>(props: {
  options: T[];
  selected: NoInfer<T> | null;
  onChange: (value: NoInfer<T>) => void;
  label: (value: NoInfer<T>) => string;
}): T;
const wide = function (value: City | null | string | number) {};

expectTypeOf(
  Select({
    onChange: (value: City | null | string | number) => {},
    options: cities,
    selected: null,
    label: (city) => city.name,
  }),
).toEqualTypeOf<City>();
expectTypeOf(
  Select({
    onChange: function (value: City | null | string | number) {},
    options: cities,
    selected: null,
    label: (city) => city.name,
  }),
).toEqualTypeOf<City>();
expectTypeOf(
  Select({ onChange: wide, options: cities, selected: null, label: (city) => city.name }),
).toEqualTypeOf<City>();
