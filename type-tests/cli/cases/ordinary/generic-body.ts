declare function wrap<T>(value: T): { value: T };
export function label<Row extends { name: string }>(row: Row, change: Partial<Row>) {
  const boxed = wrap(change);
  return boxed.value.nmae + wrap(row).value.title;
}
