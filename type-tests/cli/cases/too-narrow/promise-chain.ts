declare function save(id: number): Promise<string>;

export const done = [1, 2].reduce((last, id) => last.then(() => save(id)), Promise.resolve()); // origin: reduce (also fair: competing-sources)
