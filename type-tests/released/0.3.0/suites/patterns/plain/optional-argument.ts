// A parameter whose type is a type parameter is required, whatever that type turns out to be.
export declare function emit<Payload>(payload: Payload): void;

emit<undefined>(undefined);
