import { map, Observable } from 'rxjs';

const ticks = new Observable((subscriber) => subscriber.next(1)); // origin: Observable
export const doubled = ticks.pipe(map((tick) => tick * 2));
