export type MethodNames<Value, Key extends keyof Value = keyof Value> = Key extends unknown
  ? 0 extends 1 & Value[Key]
    ? never
    : Value extends Record<Key, Function>
      ? Key
      : never
  : never;

/** A copy of the public members is assignable to the type unless it also has private ones. */
type HasPrivateMembers<Value> = { [Key in keyof Value]: Value[Key] } extends Value ? false : true;

/**
 * Whether a class or interface type is an instance, which may have more members than the shape asks for,
 * and not plain data. Types cannot tell a class from an interface, so behaviour is the sign.
 */
export type IsInstance<Value> = [MethodNames<Value>] extends [never]
  ? [Value, 'stack'] extends [Error, keyof Value]
    ? true
    : HasPrivateMembers<Value>
  : true;
