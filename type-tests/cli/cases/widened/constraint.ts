declare function send<Options extends { method: 'GET' | 'POST' }>(options: Options): Options;

const options = { method: 'GET', retries: 2 };
send(options); // origin: send (also fair: constraint-failed)
