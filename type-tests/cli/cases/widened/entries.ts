declare const users: { id: number; name: string }[];

const entries = users.map((user) => [user.id, user.name]); // origin: map
export const names = new Map(entries);
