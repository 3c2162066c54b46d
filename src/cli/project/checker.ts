// The questions that the command asks about types. The two APIs name most methods alike; a dialect holds the rest.
import type ts from 'typescript';
import { is, type CallNode, type Node } from './syntax.js';

export type Type = ts.Type;
export type Signature = ts.Signature;

export interface Dialect {
  enums: Pick<typeof ts, 'TypeFlags' | 'ObjectFlags' | 'SymbolFlags' | 'TypeFormatFlags'>;
  /** One API has `type.target` where the other has `type.getTarget()`. */
  field<Value>(owner: object, name: string): Value | undefined;
  /** The node of a declaration, unless it is in an installed package. */
  ownNode(declaration: ts.Declaration | undefined): Node | undefined;
  typeArgumentsOf(resolved: Signature): readonly Type[] | undefined;
  hasRest(signature: Signature): boolean;
  /** As it is written, so `keyof T` stays that. */
  constraintOf(parameter: Type): Type | undefined;
  indexedIn(info: ts.IndexInfo): Type;
  resolveName(name: string, place: Node): ts.Symbol | undefined;
}

export interface Shape {
  typeParameters: readonly Type[];
  parameters: { name: string; type: Type }[];
  hasRest: boolean;
  self: Type | undefined;
  result: Type;
  /** Only if it is the user's to edit. */
  declaration: Node | undefined;
}

/** Each type is one object, so `===` compares types. */
export class Checker {
  private readonly printed = new Map<Type, string>();
  private readonly shapes = new Map<Signature, Shape>();

  constructor(
    private readonly raw: ts.TypeChecker,
    private readonly dialect: Dialect,
  ) {}

  typeAt = (node: Node): Type => this.raw.getTypeAtLocation(node);
  expectedAt = (node: Node): Type | undefined => this.raw.getContextualType(node as ts.Expression);
  isAssignable = (source: Type, target: Type): boolean => this.raw.isTypeAssignableTo(source, target);
  widened = (type: Type): Type => this.raw.getWidenedType(this.raw.getBaseTypeOfLiteralType(type));
  nonNullable = (type: Type): Type => this.raw.getNonNullableType(type);
  baseConstraintOf = (type: Type): Type | undefined => this.raw.getBaseConstraintOfType(type);
  constraintOf = (parameter: Type): Type | undefined => this.dialect.constraintOf(parameter);
  defaultOf = (parameter: Type): Type | undefined => this.raw.getDefaultFromTypeParameter(parameter);
  isList = (type: Type): boolean => this.raw.isArrayType(type) || this.isTuple(type);
  isTuple = (type: Type): boolean => this.raw.isTupleType(type);
  namesIn = (type: Type): string[] => this.raw.getPropertiesOfType(type).map(({ name }) => name);
  indexedIn = (type: Type): Type[] => this.raw.getIndexInfosOfType(type).map(this.dialect.indexedIn);

  /** The `any` that the compiler gives to what it cannot make sense of. */
  isUnresolved = (type: Type): boolean => Reflect.get(type, 'intrinsicName') === 'error';

  is(type: Type | undefined, ...names: (keyof typeof ts.TypeFlags)[]): boolean {
    return names.some((name) => ((type?.flags ?? 0) & this.dialect.enums.TypeFlags[name]) !== 0);
  }

  /** In full, and in the names that its declarations use. */
  print(type: Type): string {
    const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = this.dialect.enums.TypeFormatFlags;
    const text =
      this.printed.get(type) ??
      this.raw.typeToString(type, undefined, NoTruncation | UseAliasDefinedOutsideCurrentScope);
    this.printed.set(type, text);
    return text;
  }

  /** Of a union or an intersection. Any other type is its own one member. */
  membersOf(type: Type): readonly Type[] {
    return this.is(type, 'Union', 'Intersection')
      ? (this.dialect.field<Type[]>(type, 'types') ?? [])
      : [type];
  }

  propertyOf(type: Type, name: string): Type | undefined {
    const symbol = this.raw.getPropertyOfType(this.raw.getApparentType(type), name);
    return symbol && this.raw.getTypeOfSymbol(symbol);
  }

  /** `Box` and `[string]` for `Box<string>`: first as an alias, then as a class or an interface. */
  instantiationsOf(type: Type): { of: object; typeArguments: readonly Type[] }[] {
    const { field, enums } = this.dialect;
    const alias = field<object>(type, 'aliasSymbol');
    const isReference =
      this.is(type, 'Object') && (type as ts.ObjectType).objectFlags & enums.ObjectFlags.Reference;
    const target = isReference ? field<object>(type, 'target') : undefined;
    return [
      ...(alias ? [{ of: alias, typeArguments: field<Type[]>(type, 'aliasTypeArguments') ?? [] }] : []),
      ...(target ? [{ of: target, typeArguments: this.raw.getTypeArguments(type as ts.TypeReference) }] : []),
    ];
  }

  isMapped(type: Type): boolean {
    return (
      this.is(type, 'Object') &&
      ((type as ts.ObjectType).objectFlags & this.dialect.enums.ObjectFlags.Mapped) !== 0
    );
  }

  /** Its call signatures, or else its construct signatures. */
  signaturesOf(type: Type): readonly Signature[] {
    const calls = this.raw.getSignaturesOfType(type, 0);
    return calls.length > 0 ? calls : this.constructorsOf(type);
  }

  constructorsOf = (type: Type): readonly Signature[] => this.raw.getSignaturesOfType(type, 1);

  shapeOf(signature: Signature): Shape {
    const { field, hasRest, ownNode } = this.dialect;
    const known = this.shapes.get(signature);
    if (known) return known;
    const self = field<ts.Symbol>(signature, 'thisParameter');
    const shape: Shape = {
      typeParameters: signature.getTypeParameters() ?? [],
      parameters: signature
        .getParameters()
        .map((each) => ({ name: each.name, type: this.raw.getTypeOfSymbol(each) })),
      hasRest: hasRest(signature),
      self: self && this.raw.getTypeOfSymbol(self),
      result: this.raw.getReturnTypeOfSignature(signature),
      declaration: ownNode(signature.declaration),
    };
    this.shapes.set(signature, shape);
    return shape;
  }

  /** The generic signature that a call took, and its type arguments. After an error this is only a best try. */
  resolve(call: CallNode): { signature: Signature; typeArguments: readonly Type[] } | undefined {
    const resolved = this.raw.getResolvedSignature(call);
    const signature = resolved && this.dialect.field<Signature>(resolved, 'target');
    if (!signature?.getTypeParameters()?.length || resolved?.getTypeParameters()?.length) return undefined;
    const typeArguments = this.dialect.typeArgumentsOf(resolved!);
    return typeArguments?.length ? { signature, typeArguments } : undefined;
  }

  private symbolAt(name: Node): ts.Symbol | undefined {
    const symbol = is(name.parent, 'ShorthandPropertyAssignment')
      ? this.raw.getShorthandAssignmentValueSymbol(name.parent)
      : this.raw.getSymbolAtLocation(name);
    return symbol && symbol.flags & this.dialect.enums.SymbolFlags.Alias
      ? this.raw.getAliasedSymbol(symbol)
      : symbol;
  }

  /** Through any imports, and only in the user's own files. */
  declarationsOf(name: Node): Node[] {
    return (this.symbolAt(name)?.declarations ?? []).flatMap((each) => this.dialect.ownNode(each) ?? []);
  }

  /** The type that a name means, if it names one in that place. */
  typeNamed(name: string, place: Node): Type | undefined {
    const { Type, Alias } = this.dialect.enums.SymbolFlags;
    const found = this.dialect.resolveName(name, place);
    const symbol = found && found.flags & Alias ? this.raw.getAliasedSymbol(found) : found;
    return symbol && symbol.flags & Type ? this.raw.getDeclaredTypeOfSymbol(symbol) : undefined;
  }

  exportsOf(specifier: Node): string[] {
    const module = this.raw.getSymbolAtLocation(specifier);
    return module ? this.raw.getExportsOfModule(module).map(({ name }) => name) : [];
  }
}
