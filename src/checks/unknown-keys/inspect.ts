import type { IsAny } from '../../internal/tell-kinds/is-any.js';
import type { ResultOf } from '../../internal/read-overloads/result-of.js';
import type { Primitive } from '../../internal/tell-kinds/primitive.js';
import type { Top } from '../../internal/tell-kinds/top.js';
import type { InspectList } from './inspect-list.js';
import type { InspectObject } from './inspect-object.js';
import type { IsInstance, MethodNames } from './instance.js';
import type { Place } from './place.js';

/** A `Map` or `Set`, described without naming them, since a project's `lib` may not have them. */
export interface Collection<Item> {
  readonly size: number;
  forEach(visit: (item: Item) => void): void;
}

export type ItemOf<T> = T extends Collection<infer Item> ? Item : never;
export type SettledOf<T> = T extends PromiseLike<infer Settled> ? Settled : never;

/** `Exact` lets an instance have more members than its shape. `Same` does not. */
export type Instances = 'accepted whole' | 'compared';

/**
 * A class or interface type. A nested instance is accepted whole. The top value, whose `Path` is empty, is
 * compared even if it is an instance, and may have extra methods only.
 */
type InspectDeclared<Value, Shape, Path extends string, Rule> =
  Value extends PromiseLike<infer Settled>
    ? Place<Settled, SettledOf<Shape>, Path>
    : Value extends Collection<infer Item>
      ? Place<Item, ItemOf<Shape>, `${Path}[]`>
      : Rule extends 'compared'
        ? InspectObject<Value, Shape, Path>
        : Path extends ''
          ? InspectObject<Value, Shape, Path, MethodNames<Value>>
          : IsInstance<Value> extends true
            ? never
            : InspectObject<Value, Shape, Path>;

type InspectEach<Value, Shape, Path extends string, Rule> = Value extends Primitive
  ? never
  : Value extends readonly unknown[]
    ? InspectList<Value, Shape, Path>
    : Value extends Function
      ? Place<ResultOf<Value>, ResultOf<Shape>, `${Path}()`>
      : Value extends { [key: string]: unknown }
        ? InspectObject<Value, Shape, Path>
        : InspectDeclared<Value, Shape, Path, Rule>;

/**
 * One step of the search: the paths of the unknown keys at a place, and the places one level down. The
 * shape is asked before the value, so that a type parameter in the value need not defer the answer.
 * `unknown` is spelt out: without `strictNullChecks` it would fit any shape whose members are all optional.
 */
export type Inspect<Value, Shape, Path extends string, Rule> = [Shape] extends [Primitive]
  ? never
  : Primitive | Top extends Shape
    ? never
    : IsAny<Value> extends true
      ? never
      : InspectEach<Value, Shape, Path, Rule>;
