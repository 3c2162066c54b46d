// The facts of each type parameter of a call.
import { mentions } from '../origin/type-text.js';
import type { Checker, Shape, Type } from '../project/checker.js';
import { isJavaScript } from '../project/compiler.js';
import { argumentsOf, calleeOf, fileOf, is, type CallNode } from '../project/syntax.js';
import { firstRead, Sources, type Source } from './sources.js';

export interface TypeParameter {
  name: string;
  index: number;
  /** What it became. */
  inferred: string;
  inferredType: Type | undefined;
  constraint: Type | undefined;
  hasDefault: boolean;
  isWritten: boolean;
  /** It is what the compiler gives when it has nothing to go by: the default, the constraint or `unknown`. */
  fellBack: boolean;
  isInResult: boolean;
  /** Every way in which an argument reaches it. */
  sources: Source[];
  /** Those of them that the compiler infers from. */
  candidates: Source[];
  /** What it would have to be for another type parameter to meet its constraint. */
  inConstraints: (Source & { of: string })[];
  /** What it would have to be for the result to fit where it goes. */
  expected: Source[];
}

export const NO_PARAMETER: TypeParameter = {
  name: '',
  index: -1,
  inferred: '',
  inferredType: undefined,
  constraint: undefined,
  hasDefault: false,
  isWritten: false,
  fellBack: false,
  isInResult: false,
  sources: [],
  candidates: [],
  inConstraints: [],
  expected: [],
};

export function sourcesOf(node: CallNode, signature: Shape, checker: Checker): Sources {
  const sources = new Sources(checker, signature.typeParameters);
  const callee = calleeOf(node);
  if (signature.self && is(callee, 'PropertyAccessExpression'))
    sources.addValue(signature.self, callee.expression);
  argumentsOf(node).forEach((argument, index) => {
    const target = sources.parameterAt(signature, index);
    const isWhole = target?.isWhole && !is(argument, 'SpreadElement');
    if (target) sources.addValue(target.type, argument, isWhole ? {} : { type: undefined, isWhole: false });
  });
  return sources;
}

/** What each type parameter would be, if the constraints of the others were inferred from. */
function sourcesInConstraints(
  { typeParameters }: Shape,
  { found }: Sources,
  checker: Checker,
): TypeParameter['inConstraints'] {
  return typeParameters.flatMap((owner) => {
    const constraint = checker.constraintOf(owner);
    const offer = found.find(({ parameter, role }) => parameter === owner && role === 'value');
    if (!constraint || !offer) return [];
    const inner = new Sources(
      checker,
      typeParameters.filter((each) => each !== owner),
    );
    inner.add(constraint, offer);
    const unmatched = inner
      .mentionedIn(constraint)
      .map((parameter): Source => ({ ...offer, parameter, type: undefined }));
    return [...inner.found, ...unmatched].map((each) => ({ ...each, of: checker.print(owner) }));
  });
}

/**
 * When a call fails, the compiler infers once more without the callbacks, so an `unknown` that no callback was given
 * is not the real type argument. The first source stands in for it, as it does where the compiler gives none.
 */
function estimate(
  given: Type | undefined,
  sources: Source[],
  isDoubtful: boolean,
  checker: Checker,
): Type | undefined {
  const wasHandedOut = sources.some(
    ({ role, type }) => role === 'untyped' && mentions(checker.print(type!), 'unknown'),
  );
  if (given && !(isDoubtful && checker.is(given, 'Unknown') && !wasHandedOut)) return given;
  const offered = firstRead(sources.filter(({ role }) => role === 'value'))?.type;
  return offered && !checker.is(offered, 'Any') ? checker.widened(offered) : given;
}

export function typeParametersOf(
  node: CallNode,
  signature: Shape,
  given: readonly Type[],
  mayHaveFailed: boolean,
  checker: Checker,
): TypeParameter[] {
  const all = sourcesOf(node, signature, checker);
  const inConstraints = sourcesInConstraints(signature, all, checker);
  const expectedType = is(node, 'JsxOpeningElement', 'JsxSelfClosingElement')
    ? undefined
    : checker.expectedAt(node);
  const expected = new Sources(checker, signature.typeParameters);
  if (expectedType)
    expected.add(signature.result, {
      role: 'value',
      node,
      type: checker.nonNullable(expectedType),
      isWhole: false,
    });

  return signature.typeParameters.map((type, index): TypeParameter => {
    const own = <Found extends Source>(found: Found[]): Found[] =>
      found.filter(({ parameter }) => parameter === type);
    // A mapped type that gave the type parameter nothing hid it.
    const sources = own(all.found).map((each): Source =>
      each.under && checker.is(given[index], 'Unknown') ? { ...each, role: 'hidden' } : each,
    );
    const [constraint, byDefault] = [checker.constraintOf(type), checker.defaultOf(type)];
    const fallback = byDefault ?? constraint;
    const inferredType =
      estimate(given[index], sources, mayHaveFailed && !node.typeArguments, checker) ?? fallback;
    const inferred = inferredType ? checker.print(inferredType) : 'unknown';

    // A fallback that is written in other type parameters cannot be compared with what this one became.
    const isDerived = fallback !== undefined && all.mentionedIn(fallback).length > 0;
    const givesAny = isJavaScript(fileOf(node)) || (is(node, 'NewExpression') && sources.length === 0);
    const isFallback =
      fallback && !isDerived
        ? inferred === checker.print(fallback)
        : inferred === 'unknown' || (givesAny && inferred === 'any');

    const visible = sources.filter(({ role }) => role === 'value' || role === 'consumer');
    // The compiler does infer through some conditional types, and through `keyof` from a literal.
    const sawThrough =
      visible.length + own(expected.found).length === 0 && !isFallback && !isDerived && !node.typeArguments;
    const candidates = sawThrough
      ? sources
          .filter(({ role }) => role === 'hidden')
          .map((each): Source => ({ ...each, role: 'value', type: inferredType }))
      : visible;
    return {
      name: checker.print(type),
      index,
      inferred,
      inferredType,
      constraint,
      hasDefault: byDefault !== undefined,
      isWritten: index < (node.typeArguments?.length ?? 0),
      fellBack:
        isFallback || (isDerived && candidates.length === 0 && !(expectedType && inferred === 'never')),
      isInResult: all.mentionedIn(signature.result).includes(type),
      sources,
      candidates,
      inConstraints: own(inConstraints),
      expected: own(expected.found),
    };
  });
}
