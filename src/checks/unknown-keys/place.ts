/** A part of the value, the part of the shape that governs it, and the path that leads there. */
export interface Place<Value, Shape, Path extends string> {
  value: Value;
  shape: Shape;
  path: Path;
}

export type AnyPlace = Place<unknown, unknown, string>;

type KeyText<Key> = Key extends string | number ? `${Key}` : '[symbol]';

export type PathTo<Path extends string, Key> = Path extends '' ? KeyText<Key> : `${Path}.${KeyText<Key>}`;

type Accepting<Value, Member, Members> = Member extends unknown
  ? // A shape with one member needs no test, and making it would wait on any type parameter in the value.
    { sole: Members; value: Value } extends { sole: Member } | { value: Member }
    ? Member
    : never
  : never;

/** The members of a union that accept the value, or all of them when it straddles several. */
export type Candidates<Value, Members> = [Accepting<Value, Members, Members>] extends [never]
  ? Members
  : Accepting<Value, Members, Members>;
