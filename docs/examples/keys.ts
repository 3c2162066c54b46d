// A fluent builder in which each key is checked against those before it.
import type { Check, IsNever, SubsetsOf } from 'inferkit';

type Key = readonly string[];
type Minimal<Keys extends Key, Next extends Key> = Check<
  IsNever<SubsetsOf<Keys, Next>>,
  'contains an existing key',
  SubsetsOf<Keys, Next>
>;

const columns = { id: 'id', email: 'email' } as const;

class Table<Keys extends Key = never> {
  constructor(readonly keys: Keys[] = []) {}

  addKey<Next extends Key>(pick: (all: typeof columns) => Next & Minimal<Keys, Next>): Table<Keys | Next> {
    return new Table<Keys | Next>([...this.keys, pick(columns)]);
  }
}

const users = new Table().addKey((all) => [all.id]);

users.addKey((all) => [all.email]);
// @ts-expect-error CompileError<"contains an existing key", "id"[]>
users.addKey((all) => [all.id, all.email]);

export type Verdict = Minimal<'id'[], ('id' | 'email')[]>;
//          ^? type Verdict = CompileError<"contains an existing key", "id"[]>
