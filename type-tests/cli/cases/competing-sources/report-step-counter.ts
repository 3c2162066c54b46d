interface Operator<T, R> { (source: Stream<T>): Stream<R> }
declare class Stream<T> {
  pipe<A>(op: Operator<T, A>): Stream<A>;
  subscribe(next: (value: T) => void): void;
}
declare function scan<V, A = V>(step: (acc: A | V, value: V) => A): Operator<V, V | A>;
declare function scan<V, A>(step: (acc: A, value: V) => A, seed: A): Operator<V, A>;
declare function scan<V, A, S>(step: (acc: A | S, value: V) => A, seed: S): Operator<V, A>;

export function showSteps(strides: Stream<number>, saved: number | null) {
  const walked = strides.pipe(
    scan((sofar, stride) => (sofar ?? 0) + stride, saved), // origin: scan (also fair: earlier-overload)
  );

  walked.subscribe((steps) => {
    console.log(steps.toLocaleString());
  });
}
