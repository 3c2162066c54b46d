// A type parameter that no member uses is neither inferred nor checked.
import { expectTypeOf } from 'expect-type';

interface Ask<Reply> {
  topic: string;
}
interface AskTime extends Ask<Date> {
  zone: string;
}
declare const askTime: AskTime;
declare function send<Reply>(ask: Ask<Reply>): Reply;
declare function stub<Reply>(ask: Ask<Reply>, reply: Reply): void;

expectTypeOf(send(askTime)).toBeUnknown();
stub(askTime, 'noon');
