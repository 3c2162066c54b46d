import { map, type Observable } from 'rxjs';

declare const responses: Observable<any>;

export const ids = responses.pipe(map((response) => response.items.map((item) => item.id)));
