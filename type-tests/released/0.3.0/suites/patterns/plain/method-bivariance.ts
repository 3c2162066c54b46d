// A method's parameters are compared both ways.
import { expectTypeOf } from 'expect-type';

interface Doc {
  id: number;
}
interface Invoice extends Doc {
  due: number;
}
interface Order<T> {
  rank(left: T, right: T): number;
}
declare const docs: Doc[], byDue: Order<Invoice>;
declare function arrange<T>(items: T[], order: Order<T>): T[];

expectTypeOf(arrange(docs, byDue)).toEqualTypeOf<Doc[]>();
