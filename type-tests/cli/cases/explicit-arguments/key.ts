declare function field<Row, Key extends keyof Row = keyof Row>(key: Key): (row: Row) => Row[Key];
interface User { name: string; age: number }
declare const user: User;

export const upper = field<User>('name')(user).toUpperCase(); // origin: field
