declare function same<T>(value: T): T;
export function twice(value) {
  return same(value) * 2;
}
