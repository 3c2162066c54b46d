declare function query<Data>(load: () => Promise<Data>): { data: Data };
declare function show(reply: { status: 'ok' | 'failed' }): void;

const { data } = query(async () => ({ status: 'ok' })); // origin: query
show(data);
