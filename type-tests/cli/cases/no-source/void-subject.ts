import { Subject } from 'rxjs';

const closed = new Subject(); // origin: Subject
export const close = () => closed.next();
