export const doubled = [1, 2].reduce((all, each) => [...all, each * 2], []); // origin: reduce
