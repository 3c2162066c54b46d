declare function append<T>(list: T[], item: T): T[];
declare const users: { id: number; name: string }[], order: { id: number; total: number };
append(users, order);
