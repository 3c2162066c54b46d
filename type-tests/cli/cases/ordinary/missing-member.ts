declare function save<Row extends { id: number; name: string }>(row: Row): Row;
save({ name: 'Ada' });
