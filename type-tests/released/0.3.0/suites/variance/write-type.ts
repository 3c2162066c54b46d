import { expectTypeOf } from 'expect-type';
import type { WriteType } from 'inferkit';

interface Row {
  name: string;
  nick: string | null;
  id: number;
  on: boolean;
  readonly off?: boolean;
  raw: any;
  note: unknown;
}

expectTypeOf<WriteType<Row, 'name' | 'nick'>>().toEqualTypeOf<string>();
expectTypeOf<WriteType<Row, 'nick'>>().toEqualTypeOf<string | null>();
expectTypeOf<WriteType<Row, 'name' | 'id'>>().toBeNever();
expectTypeOf<WriteType<Row, 'on' | 'off'>>().toEqualTypeOf<boolean>();
expectTypeOf<WriteType<Row, 'id' | 'note'>>().toEqualTypeOf<number>();
expectTypeOf<WriteType<Row, 'id' | 'raw'>>().toEqualTypeOf<number>();
expectTypeOf<WriteType<{ a: { x: 1 }; b: { y: 2 } }, 'a' | 'b'>>().toEqualTypeOf<{ x: 1 } & { y: 2 }>();
expectTypeOf<WriteType<{ a: 1 | 2 } | { a: 2 | 3 }, 'a'>>().toEqualTypeOf<2>();
expectTypeOf<WriteType<Record<string, Date>, string>>().toEqualTypeOf<Date>();
expectTypeOf<WriteType<Row, 'raw'>>().toBeUnknown();
expectTypeOf<WriteType<any, 'a'>>().toBeUnknown();
expectTypeOf<WriteType<Row, never>>().toBeNever();

function set<T, Key extends keyof T>(target: T, key: Key, value: WriteType<T, Key>) {
  target[key] = value;
}
export function generically<T, Key extends keyof T>(target: T, key: Key, safe: WriteType<T, Key>) {
  set(target, key, safe);
}

export class Form {
  name = '';
  nick: string | null = null;
  clear(key: 'name' | 'nick') {
    set(this, key, '');
  }
}
