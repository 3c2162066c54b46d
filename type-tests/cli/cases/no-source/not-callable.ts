declare class Queue<Item> {
  push(item: Item): void;
  pop(): Item | undefined;
}

const jobs = new Queue(); // origin: Queue
export const add = (job: () => void) => jobs.push(job);
export const runNext = () => jobs.pop()?.();
