declare function getOr<Value>(fallback: Value): (value: Value | undefined) => Value;
declare const nickname: string | undefined;

export const shown = getOr(null)(nickname); // origin: getOr
