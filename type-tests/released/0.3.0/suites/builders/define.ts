import { expectTypeOf } from 'expect-type';
import { define, type Define, type Exact } from 'inferkit';

interface Route {
  path: string;
  methods: ('GET' | 'POST')[];
  tags?: readonly string[];
  params?: { name: string; aliases?: string[] }[];
  since?: Date;
  meta?: unknown;
  handle?: (url: string) => { code: number };
}
const defineRoute = define<Route>();
expectTypeOf(defineRoute).toEqualTypeOf<Define<Route>>();

const route = defineRoute({
  path: '/',
  methods: ['GET'],
  tags: ['a'],
  params: [{ name: 'id', aliases: ['i'] }],
});
expectTypeOf(route).toEqualTypeOf<{
  readonly path: '/';
  readonly methods: ['GET'];
  readonly tags: readonly ['a'];
  readonly params: [{ readonly name: 'id'; readonly aliases: ['i'] }];
}>();
expectTypeOf(route).toExtend<Route>();

const base = { path: '/', methods: [] };
expectTypeOf(defineRoute({ ...base, since: new Date() }).since).toEqualTypeOf<Date>();
expectTypeOf(defineRoute({ ...base, meta: { any: 1 } }).meta).toEqualTypeOf<{ readonly any: 1 }>();

const handled = defineRoute({ path: '/', methods: [], handle: (url) => ({ code: url.length }) });
expectTypeOf(handled.handle).parameters.toEqualTypeOf<[string]>();
expectTypeOf(handled.path).toEqualTypeOf<'/'>();

declare const declared: Route, frozen: readonly 'GET'[], anything: any, nothing: never, mystery: unknown;
expectTypeOf(defineRoute(declared)).toEqualTypeOf<Route>();
expectTypeOf(defineRoute(anything)).toBeAny();
expectTypeOf(defineRoute(nothing)).toBeNever();
expectTypeOf(define<unknown>()({ a: 1 })).toEqualTypeOf<{ readonly a: 1 }>();
expectTypeOf(define<string>()('a')).toEqualTypeOf<'a'>();

type Input =
  | { kind: 'count'; steps: number[]; on: (value: number) => void }
  | { kind: 'text'; steps: number[]; rows?: 1; on: (value: string) => void };
define<Input>()({ kind: 'count', steps: [1], on: (value) => expectTypeOf(value).toEqualTypeOf<number>() });

interface Tree {
  name: string;
  children?: Tree[];
}
const tree = define<Tree>()({ name: 'a', children: [{ name: 'b', children: [{ name: 'c' }] }] });
expectTypeOf(tree.children[0].children[0].name).toEqualTypeOf<'c'>();

const limits = define<Record<string, number>>()({ soft: 1 });
expectTypeOf(limits).toEqualTypeOf<{ readonly soft: 1 }>();

export const annotated: Route = defineRoute({ path: '/', methods: ['GET'], handle: () => ({ code: 1 }) });

export function forwards<T extends Route>(checked: T & Exact<T, Route>, value: T): T {
  return defineRoute<T>(checked);
}

export function generically<T>(value: T): [T, { value: T }] {
  return [define<T>()(value), define<{ value: T }>()({ value })];
}

// `this` is the shape at every level, as for `satisfies`.
interface Shop {
  open?: boolean;
  till: { total: number; add(amount: number): void };
  close(): void;
}
define<Shop>()({
  till: {
    total: 0,
    add(amount) {
      this.total = amount;
    },
  },
  close() {
    this.open = false;
    this.till.total = 1;
  },
});

defineRoute<{ path: '/'; methods: [] }>({ path: '/', methods: [] });

define<{ a: 1 }>() satisfies Define<{ a: 1 }>;

declare const either: { a: 1 } | { b: 2 };
expectTypeOf(define<{ a: 1 } | { b: 2 } | { c: 3 }>()(either)).toEqualTypeOf<typeof either>();
