import { filter, map, type Observable } from 'rxjs';

declare const events: Observable<unknown>;

export const kinds = events.pipe(
  filter((event) => event.isTrusted),
  map((event) => event.type),
);
