// Where the test can fail, the false branch keeps the value, as with `T & Record<Key, {}>`.
import { expectTypeOf } from 'expect-type';
import type { Having } from 'inferkit';
declare function twin<T, Key extends PropertyKey>(value: T, key: Key): value is T & Record<Key, {}>;
declare function has<T, Key extends PropertyKey>(value: T, key: Key): value is Having<T, Key>;
declare const headers: Record<string, string>,
  reply: { data: any; status: number },
  user: { name: string; email?: string };
declare const text: string, field: 'name' | 'email';

if (!twin(headers, 'etag')) headers.date;
if (!twin(reply, 'data')) reply.status;
if (!twin(user, text)) user.name;
if (!twin(user, field)) user.name;

if (!has(headers, 'etag')) expectTypeOf(headers).not.toBeNever();
if (!has(reply, 'data')) reply.status;
if (!has(user, text)) user.name; // "A key that is only known to be a `string` proves nothing."
if (!has(user, field)) user.name;
