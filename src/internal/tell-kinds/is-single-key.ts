/**
 * Whether `Key` names one member. A literal key makes a required member, which `{}` lacks. `string` or a
 * pattern makes an index signature, which `{}` fits. Without the second elements the two sides would be
 * assignable in reverse, and a generic caller's answer would be `boolean`.
 */
export type IsSingleKey<Key extends PropertyKey> = [{}, 0] extends [{ [Name in Key]: never }, unknown]
  ? false
  : true;
