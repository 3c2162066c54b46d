// A comparer for a subtype must not be accepted for a list of the supertype.
// Reported at https://github.com/microsoft/TypeScript/issues/14524
import type { StrictMethods } from 'inferkit';

interface Doc {
  id: number;
}
interface Invoice extends Doc {
  due: number;
}
interface Order<T> {
  rank(a: T, b: T): number;
}
declare const docs: Doc[], invoices: Invoice[], byId: Order<Doc>, byDue: Order<Invoice>;
declare function arrange<T>(items: T[], order: StrictMethods<Order<T>>): void;

arrange(invoices, byId);
