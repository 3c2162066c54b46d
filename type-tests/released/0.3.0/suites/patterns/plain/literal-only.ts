// A constraint takes a run-time string as readily as a literal.
import { expectTypeOf } from 'expect-type';

declare const typed: string;
declare function sql<Text extends string>(text: Text): Text;

expectTypeOf(sql(typed)).toEqualTypeOf<string>();
