// A check around the whole callback type rejects a good key as soon as the callback uses its parameter.
type Key = readonly string[];
interface Columns {
  x: 'x';
  y: 'y';
}
declare function addKey<K extends Key>(
  pick: ((columns: Columns) => K) & ('x' extends K[number] ? never : unknown),
): K;

addKey(() => ['y' as const]);
