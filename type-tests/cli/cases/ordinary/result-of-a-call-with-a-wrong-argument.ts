declare function lookUp<Raw = unknown, Shown = Raw>(key: string): Shown;

const title = lookUp<string>(404);
export const heading: string = title;
