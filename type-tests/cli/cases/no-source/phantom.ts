interface Ask<Reply> { topic: string }
interface AskTime extends Ask<Date> { zone: string }
declare function send<Reply>(ask: Ask<Reply>): Reply;
declare const askTime: AskTime;

send(askTime).getTime(); // origin: send
