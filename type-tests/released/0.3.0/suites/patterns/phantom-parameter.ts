// A type parameter that no member uses should still be inferred and checked.
// Reported at https://github.com/microsoft/TypeScript/issues/35217
import { expectTypeOf } from 'expect-type';
import type { Invariant } from 'inferkit';

interface Ask<Reply> extends Invariant<Reply> {
  topic: string;
}

interface AskTime extends Ask<Date> {
  zone: string;
}
declare const askTime: AskTime;
declare function send<R>(ask: Ask<R>): R;
declare function stub<R>(ask: Ask<R>, reply: R): void;
expectTypeOf(send(askTime)).toEqualTypeOf<Date>();
stub(askTime, new Date());
