interface Operator<T, R> { (source: Stream<T>): Stream<R> }
interface SameOperator<T> extends Operator<T, T> {}
declare class Stream<T> {
  pipe<A>(op: Operator<T, A>): Stream<A>;
  subscribe: (next: (value: T) => void) => void;
}
declare function scan<T>(step: (acc: T, value: T) => T, seed?: T): SameOperator<T>;
declare function scan<T>(step: (acc: T[], value: T) => T[], seed?: T[]): Operator<T, T[]>;
declare function scan<T, R>(step: (acc: R, value: T) => R, seed?: R): Operator<T, R>;

export function runningTally(counts: Stream<string>) {
  return counts.pipe(
    scan((tally, digits) => tally + parseInt(digits), 0), // origin: scan (also fair: competing-sources, too-narrow)
  );
}
