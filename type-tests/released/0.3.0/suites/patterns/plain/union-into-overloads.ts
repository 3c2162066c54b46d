// A call picks one overload, so a union fits none.
declare function measure(value: string): number;
declare function measure(value: Date): bigint;
declare const text: string, either: string | Date;

measure(text);
