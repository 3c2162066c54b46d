import { filter, map, Subject } from 'rxjs';

const clicks = new Subject(); // origin: Subject
clicks.next({ x: 1 });
export const right = clicks.pipe(
  filter((click) => click.x > 0),
  map((click) => click.x),
);
