interface Column<Row> { label: (row: Row) => string }
declare function column<Row extends { id: number }>(title: string): Column<Row> & { sample: Row };
declare function table<Columns extends Record<string, { sample: unknown }>>(columns: Columns): Columns;
interface Ticket { id: number; subject: string }

const { first } = table({ first: column('Subject') }); // origin: column (also fair: from-expected-result)
export const subject = first.sample.subject;
