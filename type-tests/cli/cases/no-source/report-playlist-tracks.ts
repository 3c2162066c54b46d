interface Chain<T> {
  filter(keep: (item: T) => boolean): Chain<T>;
  flatten<TResult>(): Chain<TResult>;
  value(): T[];
}
declare function chain<T>(items: T[]): Chain<T>;

interface Track { title: string; seconds: number }

export function runningTime(discs: Track[][]) {
  const tracks = chain(discs).flatten().value(); // origin: flatten

  let total = 0;
  for (const track of tracks) {
    total += track.seconds;
  }
  return total;
}
