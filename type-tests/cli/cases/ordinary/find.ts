declare const users: { name: string }[];
export const name = users.map((user) => ({ user })).find(({ user }) => user.name === 'Ada').user;
