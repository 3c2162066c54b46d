declare function user(): Promise<{ name: string }>;
declare function count(): Promise<number>;

const requests = [user(), count()];
export const name = Promise.all(requests).then(([first]) => first.name); // origin: all
