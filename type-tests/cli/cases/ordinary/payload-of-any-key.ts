interface Events { open: { id: string }; close: { code: number } }
declare function record<K extends keyof Events>(payload: Events[K]): Events[K];
declare const either: Events[keyof Events];
export const id = record(either).id;
export const typo = record({ id: 'a' }).key;
record({ id: 3 });
