/**
 * Whether one of `Keys` is `string`, `number`, `symbol` or a pattern, as the key of an index signature is.
 * An interface fits a type whose members are all optional only if that type has no index signature.
 */
// oxlint-disable-next-line typescript/no-wrapper-object-types -- An interface that every project can name.
export type HasIndexKey<Keys extends PropertyKey> = Object extends { [Name in Keys]?: {} } ? false : true;
