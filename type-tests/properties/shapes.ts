// Shapes, values that fit them but for extra keys, and the source text of both.
import fc from 'fast-check';

export type Shape =
  | { kind: 'leaf'; type: string }
  | { kind: 'object'; members: Record<string, { shape: Shape; modifier: '' | 'optional' | 'readonly' }> }
  | { kind: 'array' | 'record' | 'callback' | 'nullable'; of: Shape }
  | { kind: 'tuple'; elements: Shape[] }
  | { kind: 'union'; variants: (Shape & { kind: 'object' })[] };

/** A leaf is its own source text. */
export type Value = string | Value[] | (() => Value) | { [key: string]: Value };

const LEAVES: Record<string, string> = {
  string: "'text'",
  number: '1',
  Date: 'new Date()',
  Brand: 'brand',
  Service: 'new SpecialService()',
  'Map<string, number>': 'new Map<string, number>()',
  unknown: '{ anything: 1 }',
};

export const DECLARATIONS = `type Brand = string & { brand: 'id' };
declare const brand: Brand;
declare class Service { start(): void }
declare class SpecialService extends Service { special: 1 }`;

// Few keys, so that an extra key is often one that a sibling or another variant has.
const key = fc.constantFrom('a', 'b', 'c', 'd', 'e');

function objectShape(inner: fc.Arbitrary<Shape>): fc.Arbitrary<Shape & { kind: 'object' }> {
  const member = fc.record({
    shape: inner,
    modifier: fc.constantFrom('', 'optional', 'readonly'),
  });
  return fc
    .dictionary(key, member, { minKeys: 1, maxKeys: 3 })
    .map((members) => ({ kind: 'object', members }));
}

export function shapes(depth: number): fc.Arbitrary<Shape> {
  const leaf = fc.constantFrom(...Object.keys(LEAVES)).map((type): Shape => ({ kind: 'leaf', type }));
  if (depth === 0) return leaf;
  const inner = shapes(depth - 1);
  const object = objectShape(inner);
  const tagged = (variant: Shape & { kind: 'object' }, index: number): typeof variant => ({
    kind: 'object',
    members: { tag: { shape: { kind: 'leaf', type: `'v${index}'` }, modifier: '' }, ...variant.members },
  });
  return fc.oneof(
    leaf,
    { weight: 3, arbitrary: object },
    {
      weight: 3,
      arbitrary: fc.record({ kind: fc.constantFrom('array', 'record', 'callback', 'nullable'), of: inner }),
    },
    fc.array(inner, { minLength: 1, maxLength: 2 }).map((elements): Shape => ({ kind: 'tuple', elements })),
    fc
      .array(object, { minLength: 2, maxLength: 3 })
      .map((all): Shape => ({ kind: 'union', variants: all.map(tagged) })),
  );
}

export function valuesOf(shape: Shape): fc.Arbitrary<Value> {
  switch (shape.kind) {
    case 'leaf':
      return fc.constant(LEAVES[shape.type] ?? shape.type);
    case 'array':
      return fc.array(valuesOf(shape.of), { maxLength: 2 });
    case 'record':
      return fc.dictionary(key, valuesOf(shape.of), { maxKeys: 2 });
    case 'callback':
      return valuesOf(shape.of).map((result) => () => result);
    case 'nullable':
      return fc.oneof(fc.constant('null'), valuesOf(shape.of), valuesOf(shape.of));
    case 'tuple':
      return fc.tuple(...shape.elements.map(valuesOf));
    case 'union':
      return fc.oneof(...shape.variants.map(valuesOf));
    case 'object': {
      const members = Object.entries(shape.members);
      const own = fc.record(
        Object.fromEntries(members.map(([name, member]) => [name, valuesOf(member.shape)])),
        {
          requiredKeys: members.filter(([, { modifier }]) => modifier !== 'optional').map(([name]) => name),
        },
      );
      return fc
        .tuple(own, fc.option(key, { freq: 2 }))
        .map(
          ([value, extra]) =>
            (extra && !(extra in shape.members) ? { ...value, [extra]: '0' } : value) as Value,
        );
    }
  }
}

export function shapeText(shape: Shape, listModifier: '' | 'readonly '): string {
  const text = (inner: Shape) => `(${shapeText(inner, listModifier)})`;
  switch (shape.kind) {
    case 'leaf':
      return shape.type;
    case 'array':
      return `${listModifier}${text(shape.of)}[]`;
    case 'record':
      return `Record<string, ${text(shape.of)}>`;
    case 'callback':
      return `() => ${text(shape.of)}`;
    case 'nullable':
      return `${text(shape.of)} | null`;
    case 'tuple':
      return `${listModifier}[${shape.elements.map(text).join(', ')}]`;
    case 'union':
      return shape.variants.map(text).join(' | ');
    case 'object': {
      const members = Object.entries(shape.members).map(
        ([name, { shape: inner, modifier }]) =>
          `${modifier === 'readonly' ? 'readonly ' : ''}${name}${modifier === 'optional' ? '?' : ''}: ${text(inner)}`,
      );
      return `{ ${members.join('; ')} }`;
    }
  }
}

/** `as const` does not reach into a callback, so each result has its own. */
export function valueText(value: Value, asConst: boolean, isRoot = true): string {
  const text = (inner: Value) => valueText(inner, asConst, false);
  if (typeof value === 'string')
    return asConst && isRoot && value.startsWith("'") ? `${value} as const` : value;
  if (typeof value === 'function') return `() => (${valueText(value(), asConst)})`;
  const literal = Array.isArray(value)
    ? `[${value.map(text).join(', ')}]`
    : `{ ${Object.entries(value)
        .map(([name, inner]) => `${name}: ${text(inner)}`)
        .join(', ')} }`;
  return asConst && isRoot ? `${literal} as const` : literal;
}
