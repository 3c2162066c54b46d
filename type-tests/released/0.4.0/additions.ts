import { factory, listFactory, recordFactory, type ConstrainedTemplate, type Correlated } from 'inferkit';

export interface Table<Row> {
  row: Row;
  sortBy: keyof Row;
}
export interface TableTemplate extends ConstrainedTemplate<Record<string, unknown>> {
  shape: Table<this['A']>;
}

export const one = factory<TableTemplate>()({ row: { id: 1 }, sortBy: 'id' });
export const named = recordFactory<TableTemplate>()({ users: { row: { id: 1 }, sortBy: 'id' } });
export const listed = listFactory<TableTemplate>()([{ row: { id: 1 }, sortBy: 'id' }]);
export const either: Correlated<TableTemplate, { users: { id: number } }> = { row: { id: 1 }, sortBy: 'id' };
