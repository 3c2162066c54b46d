import { BehaviorSubject } from 'rxjs';
type Phase = { step: 'idle' } | { step: 'done'; rows: number };
declare const idle: { step: 'idle' }, next: Phase;

const phase = new BehaviorSubject(idle); // origin: BehaviorSubject
phase.next(next);
