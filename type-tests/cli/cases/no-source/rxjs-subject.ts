import { Subject, type Observable } from 'rxjs';

const clicks = new Subject(); // origin: Subject
export const count = (): Observable<number> => clicks.asObservable();
