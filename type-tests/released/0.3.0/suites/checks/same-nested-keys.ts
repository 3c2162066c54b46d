// Same tells apart types that differ in an optional key, also in a list or member whose interface has a method.
import type { Same } from 'inferkit';

declare function diff<A, B>(before: A, after: B & Same<A, B>): void;
interface Draft {
  id: number;
  save(): void;
}
interface Post {
  id: number;
  save(): void;
  note?: string;
}
declare const draft: Draft, post: Post;
