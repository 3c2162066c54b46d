/** What every builder is at run time. */
export function identity<T>(value: T): T {
  return value;
}
