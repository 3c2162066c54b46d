declare function update<Row>(row: Row, change: Partial<Row>): Row;

export const touch = <Row extends { seen: boolean }>(row: Row) => update(row, { seen: true }); // origin: update
