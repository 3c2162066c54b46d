declare function sortBy<T>(items: T[], key: (item: T) => number): T[];
sortBy([{ name: 'Ada' }], (person) => person.name);
sortBy(['a'], (each: Date) => each.getTime());
