declare function route<const Path extends string>(options: { path: Path }): Path extends `${string}:${infer Name}` ? Record<Name, string> : {};

const options = { path: '/users/:id' };
export const id = route(options).id; // origin: route
