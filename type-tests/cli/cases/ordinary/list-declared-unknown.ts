declare const rows: unknown[];
declare function by<Row>(key: (row: Row) => number): (a: Row, b: Row) => number;

export const sorted = rows.sort(by((row) => row.age));
