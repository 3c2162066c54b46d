interface Events { open: { id: string }; close: { code: number } }
declare function record<K extends keyof Events>(payload: Events[K]): Events[K];
const e = record({ id: 'a' }); // origin: record
export const id = e.id;
