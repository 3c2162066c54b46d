declare const parsed: any;
declare function print(text: string): void;

Object.values(parsed).forEach((value) => print(value)); // origin: values
