// The ways to make type parameters become given types.
import type { Call } from '../facts/call.js';
import type { TypeParameter } from '../facts/type-parameter.js';
import type { Checker } from '../project/checker.js';
import { isJavaScript } from '../project/compiler.js';
import { fileOf, is } from '../project/syntax.js';
import { insert, type Proposal } from './edits.js';
import { annotating, hoisting, parameterNameFor } from './rewrites.js';
import { asWritten, listWith, writing } from './type-arguments.js';

/** An annotation on the one source, which leaves the other type parameters to be inferred. */
function annotatingSource(
  call: Call,
  { sources, candidates, inferred }: TypeParameter,
  type: string,
  checker: Checker,
): Proposal[] {
  const [seed] = candidates;
  const untyped = sources.find((each) => each.role === 'untyped' && checker.print(each.type!) === inferred);
  if (!seed && untyped?.callback) {
    const types = [...untyped.callback.parameters].map((each) => (each === untyped.node ? type : undefined));
    return [{ title: "Annotate the callback's parameter", edits: annotating(untyped.callback, types) }];
  }
  if (!seed?.isWhole || seed.callback || candidates.length > 1) return [];
  const [variable] = is(seed.node, 'Identifier') ? checker.declarationsOf(seed.node) : [];
  if (!is(variable, 'VariableDeclaration'))
    return is(seed.node, 'ObjectLiteralExpression')
      ? hoisting(seed.node, parameterNameFor(seed.node, call), type)
      : [];
  return variable.type
    ? []
    : [{ title: 'Annotate the variable', edits: [insert(variable, variable.name.end, `: ${type}`)] }];
}

/** Where the later type parameters have defaults, those are often derived from the first, which is the one to write. */
function writingFirst(call: Call, { index }: TypeParameter, type: string, checker: Checker): Proposal[] {
  const [first, ...later] = call.parameters;
  const isOpen = first?.inferred === 'unknown' && later.every((each) => each.hasDefault);
  return isOpen && index > 0 ? writing(call, [type], checker) : [];
}

/** Writing one type argument means writing those before it, so where that is much, an annotation is better. */
export function settling(call: Call, chosen: Map<TypeParameter, string>, checker: Checker): Proposal[] {
  const list = listWith(call, chosen);
  const [only] =
    chosen.size === 1 && !call.node.typeArguments && !isJavaScript(fileOf(call.node)) ? chosen : [];
  const hasOthers = call.parameters.some(
    (each) => !chosen.has(each) && (each.index < list.length || each.candidates.length > 0),
  );
  const type = only && hasOthers ? asWritten(only[1], call.node) : undefined;
  const annotated = only && type ? annotatingSource(call, only[0], type, checker) : [];
  // The type parameters after the chosen ones may be better left to their defaults than written as inferred.
  const needed =
    call.parameters.map((each) => chosen.has(each) || each.isWritten || !each.hasDefault).lastIndexOf(true) +
    1;
  const shortest = needed < list.length ? writing(call, list.slice(0, needed), checker) : [];
  const first = only ? writingFirst(call, ...only, checker) : [];
  return annotated.length > 0 ? annotated : [...first, ...writing(call, list, checker), ...shortest];
}

export const settlingOne = (
  call: Call,
  parameter: TypeParameter,
  type: string,
  checker: Checker,
): Proposal[] => settling(call, new Map([[parameter, type]]), checker);
