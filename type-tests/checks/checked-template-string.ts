import type { Checked, Extends, IsLiteral } from 'inferkit';

declare const id: string, direction: 'asc' | 'desc';
declare function get<Path extends string>(
  path: Checked<Path, Extends<Path, `/${string}`>, 'start with a slash'>,
): void;
declare function sql<Text extends string>(text: Checked<Text, IsLiteral<Text>, 'pass a literal'>): void;

get(`/users/${id}`);
sql(`select * from users order by id ${direction}`);

// The hand-written conditional takes both.
declare function get2<Path extends string>(
  path: Path extends `/${string}` ? Path : 'start with a slash',
): void;
declare function sql2<Text extends string>(
  text: IsLiteral<Text> extends true ? Text : 'pass a literal',
): void;
get2(`/users/${id}`);
sql2(`select * from users order by id ${direction}`);
// @ts-expect-error it does not start with a slash
get(`users/${id}`);
// @ts-expect-error it is not a literal
sql(`select * from users order by id ${id}`);
