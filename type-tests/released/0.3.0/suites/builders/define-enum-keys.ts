// A key spelt as the value of a string enum member is known to a Record of that enum, as it is for `satisfies`.
import { define } from 'inferkit';

enum Status {
  Open = 'open',
  Done = 'done',
}

({ open: 'Open', done: 'Done' }) satisfies Record<Status, string>;
define<Record<Status, string>>()({ open: 'Open', done: 'Done' });
