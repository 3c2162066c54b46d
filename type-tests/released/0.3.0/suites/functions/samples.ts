// The functions that the suites of this folder share.
export interface Seek {
  (mark: string): boolean;
  (line: number, column?: number): Date;
  (...marks: Date[]): void;
}

export declare function list<T>(value: T): T[];
export declare function box<T>(value: T): { value: T };
export declare function next(count: number): number;
export declare function show(count: number): string;

export type Six<T> = [T, T, T, T, T, T];
export declare const nineteen: [...Six<typeof next>, ...Six<typeof next>, ...Six<typeof next>, typeof next];
