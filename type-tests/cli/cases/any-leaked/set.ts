declare const response: any;

const ids = [...new Set(response.ids)]; // origin: Set
export const all: string[] = ids;
