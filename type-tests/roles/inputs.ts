/** What stands for `In` in a use. */
export interface Input {
  name: string;
  type: string;
  /** The type of `input`, where that is narrower. */
  narrowed?: string;
  /** For an input that is generic: its type parameter, and what a second project passes for it. */
  generic?: { parameter: string; argument?: string };
}

const ROW = { parameter: 'T extends Row', argument: 'Row' };

export const inputs: Input[] = [
  { name: 'T', type: 'T', generic: { parameter: 'T', argument: 'Row' } },
  { name: 'constrained T', type: 'T', generic: ROW },
  { name: 'narrowed T', type: 'T', narrowed: 'T & {}', generic: { parameter: 'T', argument: 'Row' } },
  {
    name: 'member of T',
    type: "T['row']",
    generic: { parameter: 'T extends { row: object }', argument: '{ row: Row }' },
  },
  { name: 'Box<T>', type: 'Box<T>', generic: ROW },
  {
    name: 'F',
    type: 'F',
    generic: { parameter: 'F extends (...args: any[]) => any', argument: '(row: object) => Date' },
  },
  {
    name: 'component',
    type: 'C',
    generic: { parameter: 'C extends React.ComponentType<any>', argument: 'React.ComponentClass<Row>' },
  },
  // The compiler cannot print `this` inside an object type, so this one is not published.
  { name: 'this', type: 'Self', generic: { parameter: '' } },

  { name: 'any', type: 'any' },
  { name: 'Promise<any>', type: 'Promise<any>' },
  { name: 'never', type: 'never' },
  { name: 'index signature', type: 'Record<string, number>' },
  { name: 'union', type: '(Row | Box<string>)' },
];
