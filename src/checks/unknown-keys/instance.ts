import type { IsCopyable } from '../../internal/tell-kinds/deep-readonly.js';
import type { IsAny } from '../../internal/tell-kinds/is-any.js';

export type MethodNames<Value, Key extends keyof Value = keyof Value> = Key extends unknown
  ? IsAny<Value[Key]> extends true
    ? never
    : Value extends Record<Key, Function>
      ? Key
      : never
  : never;

type MethodSigns<Value, Key extends keyof Value = keyof Value> = Key extends unknown
  ? [MethodNames<Value, Key>] extends [never]
    ? never
    : true
  : never;

type InstanceSigns<Value> =
  | MethodSigns<Value>
  | ([Value, 'stack'] extends [Error, keyof Value] ? true : never)
  | (IsCopyable<Value> extends true ? never : true);

/**
 * Whether a class or interface type is an instance, which may have more members than the shape asks for,
 * and not plain data. Types cannot tell a class from an interface, so behaviour is the sign. Inside an
 * object, one sign settles it even while another waits, as that of `value: T` does in `Subject<T>`.
 */
export type IsInstance<Value> = { sign: true } extends { sign: InstanceSigns<Value> } ? true : false;
