declare function sortBy<Item>(key: (item: Item) => number): (items: Item[]) => Item[];
interface Runner { seconds: number }
declare const runners: Runner[];

const byTime = sortBy((runner) => runner.seconds); // origin: sortBy
export const ranked = byTime(runners);
