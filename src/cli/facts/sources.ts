// Lays a signature's parameter types over the arguments, as the compiler does, to see what reaches each type parameter.
import { mentions } from '../origin/type-text.js';
import type { Checker, Shape, Type } from '../project/checker.js';
import {
  childrenOf,
  is,
  isFunction,
  membersOf,
  resultsOf,
  unwrapped,
  type FunctionNode,
  type Node,
} from '../project/syntax.js';

/**
 * - `value`: a value of the type parameter's type is passed.
 * - `consumer`: a function that takes one is passed.
 * - `untyped`: a callback's parameter has no annotation, and needs the type parameter for its own type.
 * - `hidden`: it stands where the compiler does not infer.
 */
export type Role = 'value' | 'consumer' | 'untyped' | 'hidden';

export interface Offer {
  role: Role;
  /** The smallest piece of the argument that is written at the call. */
  node: Node;
  /** What it offers for the type parameter, where that is known. */
  type: Type | undefined;
  /** Whether `type` is the type of `node` itself, and not of a part of it. */
  isWhole: boolean;
  /** The callback that returns it, or that has it as a parameter. */
  callback?: FunctionNode;
}

export interface Source extends Offer {
  parameter: Type;
  /** The type that it stands under, if that may hide it. */
  under?: Type;
}

/** The source that the compiler reads first. It puts callbacks off until it has read the rest. */
export const firstRead = <Found extends Source>(sources: Found[]): Found | undefined =>
  sources.find(({ callback }) => !callback) ?? sources[0];

const DEPTH_LIMIT = 7;
const STEP_LIMIT = 300;

export class Sources {
  readonly found: Source[] = [];
  private steps = 0;

  constructor(
    private readonly checker: Checker,
    private readonly parameters: readonly Type[],
  ) {}

  mentionedIn(type: Type): Type[] {
    const text = this.checker.print(type);
    return this.parameters.filter((each) => mentions(text, this.checker.print(each)));
  }

  /** The type that a signature expects of its nth argument. A rest parameter that is no plain array is one type. */
  parameterAt({ parameters, hasRest }: Shape, index: number): { type: Type; isWhole: boolean } | undefined {
    const last = parameters.at(-1)?.type;
    if (!hasRest || !last || index < parameters.length - 1)
      return parameters[index] && { type: parameters[index].type, isWhole: true };
    const [element] =
      this.checker.isList(last) && !this.checker.isTuple(last) ? this.checker.indexedIn(last) : [];
    return { type: element ?? last, isWhole: element !== undefined };
  }

  addValue(target: Type, written: Node, more: Partial<Offer> = {}, depth = 0): void {
    if (this.mentionedIn(target).length === 0) return;
    const node = unwrapped(written);
    const type = is(node, 'JsxAttributes') ? undefined : this.checker.typeAt(node);
    this.add(target, { role: 'value', node, type, isWhole: true, ...more }, depth);
  }

  add(target: Type, offer: Offer, depth = 0): void {
    const { checker } = this;
    const mentioned = this.mentionedIn(target);
    const record = (more: Partial<Source>): void =>
      mentioned.forEach((parameter) => this.found.push({ ...offer, isWhole: false, ...more, parameter }));
    if (mentioned.length === 0) return;
    if (checker.is(target, 'TypeParameter'))
      return this.parameters.includes(target) ? record(offer) : undefined;
    if (checker.is(target, 'Conditional', 'IndexedAccess', 'Index', 'Substitution'))
      return record({ ...offer, role: 'hidden', under: target });
    if (checker.is(offer.type, 'Any')) return record({});
    if (depth > DEPTH_LIMIT) return;
    if (this.steps++ > STEP_LIMIT) return record({ type: undefined });
    if (this.addTypeArguments(target, offer, depth + 1)) return;
    if (checker.is(target, 'Union', 'Intersection')) return this.addMembers(target, offer, depth + 1);
    const isOpaque =
      checker.isMapped(target) && checker.namesIn(target).length + checker.indexedIn(target).length === 0;
    if (isOpaque || !checker.is(target, 'Object')) return record({ type: undefined, under: target });
    if (!offer.isWhole || !this.addLiteral(target, offer, depth + 1))
      this.addStructure(target, offer, depth + 1);
  }

  /** In `T | Box<T>`, the bare `T` takes only what no other member does. */
  private addMembers(target: Type, offer: Offer, depth: number): void {
    const { checker } = this;
    const members = checker.membersOf(target);
    const isUnion = checker.is(target, 'Union');
    const takesNullish = isUnion && members.some((each) => checker.is(each, 'Null', 'Undefined'));
    const isAbsorbed = takesNullish && checker.is(offer.type, 'Null', 'Undefined');
    const type =
      takesNullish && checker.is(offer.type, 'Union') ? checker.nonNullable(offer.type!) : offer.type;
    const before = this.found.length;
    const bare = members.filter((each) => this.parameters.includes(each));
    for (const each of members) if (!bare.includes(each)) this.add(each, { ...offer, type }, depth);
    const isTaken = isUnion && this.found.slice(before).some(({ role }) => role !== 'hidden');
    if (!isTaken) for (const each of bare) this.add(each, isAbsorbed ? offer : { ...offer, type }, depth);
  }

  private addTypeArguments(target: Type, offer: Offer, depth: number): boolean {
    if (!offer.type || (offer.isWhole && is(offer.node, 'ArrayLiteralExpression'))) return false;
    const offered = this.checker.instantiationsOf(offer.type);
    return this.checker.instantiationsOf(target).some(({ of, typeArguments }) => {
      const like = offered.find((each) => each.of === of);
      like?.typeArguments.forEach((type, index) => {
        if (typeArguments[index]) this.add(typeArguments[index], { ...offer, type, isWhole: false }, depth);
      });
      return like !== undefined;
    });
  }

  /** Goes into a function, an object or a list that is written in place. */
  private addLiteral(target: Type, { node, role, callback }: Offer, depth: number): boolean {
    const { checker } = this;
    if (isFunction(node) && !node.typeParameters) {
      const signature = checker.signaturesOf(target).at(-1);
      if (signature) this.addCallback(checker.shapeOf(signature), node, depth);
      return true;
    }
    if (is(node, 'ObjectLiteralExpression', 'JsxAttributes')) {
      for (const [name, value] of membersOf(node)) {
        const expected = checker.propertyOf(target, name) ?? checker.indexedIn(target)[0];
        if (expected) this.addValue(expected, value, { role, callback }, depth);
      }
      const spreads = childrenOf(node).filter((each) => is(each, 'SpreadAssignment', 'JsxSpreadAttribute'));
      for (const { expression } of spreads) this.addValue(target, expression, { role, callback }, depth);
      return true;
    }
    const isIterable = checker.namesIn(target).some((name) => name.startsWith('__@iterator'));
    const element =
      checker.indexedIn(target)[0] ??
      (isIterable ? checker.instantiationsOf(target).at(-1)?.typeArguments[0] : undefined);
    if (
      !is(node, 'ArrayLiteralExpression') ||
      !element ||
      (this.parameters.includes(element) && !checker.isTuple(target))
    )
      return false;
    [...node.elements].forEach((each, index) => {
      if (is(each, 'SpreadElement')) this.addValue(target, each.expression, { role, callback }, depth);
      else
        this.addValue(checker.propertyOf(target, String(index)) ?? element, each, { role, callback }, depth);
    });
    return true;
  }

  private addCallback(expected: Shape, callback: FunctionNode, depth: number): void {
    const { checker } = this;
    [...callback.parameters].forEach((node, index) => {
      const target = this.parameterAt(expected, index);
      if (!target) return;
      const type = checker.typeAt(node);
      if (node.type)
        this.add(
          target.type,
          { role: 'consumer', node, type: target.isWhole ? type : undefined, isWhole: false, callback },
          depth,
        );
      else
        for (const parameter of this.mentionedIn(target.type))
          this.found.push({ role: 'untyped', node, type, isWhole: false, callback, parameter });
    });
    if (this.mentionedIn(expected.result).length === 0) return;
    const results = resultsOf(callback);
    const isPlain = !callback.type && !callback.asteriskToken && !/^async\b/.test(callback.getText());
    if (isPlain && results.length > 0)
      return results.forEach((each) => this.addValue(expected.result, each, { callback }, depth));
    const [own] = checker.signaturesOf(checker.nonNullable(checker.typeAt(callback)));
    const node = callback.type ?? results[0] ?? callback;
    this.add(
      expected.result,
      { role: 'value', node, type: own && checker.shapeOf(own).result, isWhole: false, callback },
      depth,
    );
  }

  private addStructure(target: Type, offer: Offer, depth: number): void {
    const { checker } = this;
    const { type } = offer;
    const part = (expected: Type | undefined, offered: Type | undefined, role = offer.role): void => {
      if (expected && offered) this.add(expected, { ...offer, role, type: offered, isWhole: false }, depth);
    };
    if (!type) return;
    if (checker.is(type, 'Union'))
      return checker
        .membersOf(type)
        .slice(0, 4)
        .forEach((each) => part(target, each));
    const apparent = checker.is(type, 'TypeVariable') ? (checker.baseConstraintOf(type) ?? type) : type;
    const [expected, offered] = [target, apparent].map((each) => checker.signaturesOf(each).at(-1));
    if (expected && offered) {
      const [wanted, given] = [checker.shapeOf(expected), checker.shapeOf(offered)];
      given.parameters.forEach((_, index) => {
        const role = offer.role === 'value' ? 'consumer' : 'value';
        part(this.parameterAt(wanted, index)?.type, this.parameterAt(given, index)?.type, role);
      });
      part(wanted.result, given.result);
    }
    const [indexed] = checker.indexedIn(target);
    if (indexed)
      return part(
        indexed,
        checker.indexedIn(apparent)[0] ?? checker.propertyOf(apparent, checker.namesIn(apparent)[0] ?? ''),
      );
    // A collection or a promise has many members that all say the same, so its one type argument stands for them.
    const [own, other] = [target, apparent].map(
      (each) => checker.instantiationsOf(each).at(-1)?.typeArguments,
    );
    const isProtocol = checker.namesIn(target).some((name) => name === 'then' || name.startsWith('__@'));
    if (
      isProtocol &&
      own &&
      checker.namesIn(target).every((name) => name.startsWith('__@') || checker.propertyOf(apparent, name))
    ) {
      const isLike = checker
        .namesIn(apparent)
        .some((name) => name === 'then' || name.startsWith('__@iterator'));
      return isLike ? part(own[0], checker.indexedIn(apparent)[0] ?? other?.[0]) : undefined;
    }
    for (const name of checker.namesIn(target).slice(0, 24))
      part(checker.propertyOf(target, name), checker.propertyOf(apparent, name));
  }
}
