declare function create<Row>(draft: Omit<Row, 'id'>): Row;

export const name = create({ name: 'Ada' }).name; // origin: create
