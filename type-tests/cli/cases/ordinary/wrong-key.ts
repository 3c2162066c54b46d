declare function get<Row, Key extends keyof Row>(row: Row, key: Key): Row[Key];

export const age = get({ name: 'Ada' }, 'age');
