type Key = readonly string[];
type Minimal<Keys extends Key, Next extends Key> = Keys extends readonly Next[number][] ? never : unknown;

export type Verdict = Minimal<'id'[], ('id' | 'email')[]>;
//          ^? type Verdict = never
