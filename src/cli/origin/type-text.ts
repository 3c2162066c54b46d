// Reads types as the compiler prints them. An error's elaboration says where two types part, and only as text.

/** A value of type `given` stood where `wanted` was asked for. */
export interface Clash {
  given: string;
  wanted: string;
}

export const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** Matches the text where it stands as a whole type, and not as a part of a name or as a member's name. */
export const asWord = (text: string): RegExp =>
  new RegExp(`(?<![\\w$".])${text.replace(/[^\w\s]/g, '\\$&')}(?![\\w$"]|\\??:)`, 'g');

export const mentions = (text: string, type: string): boolean => asWord(type).test(text);

/** Splits at each separator that is not inside brackets or a string. */
function split(text: string, separator: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(/"(?:\\.|[^"])*"|=>|[^]/g)) {
    if ('<([{'.includes(token)) depth++;
    if ('>)]}'.includes(token)) depth--;
    if (depth === 0 && token === separator) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

const isFunctionText = (type: string): boolean => /^(new )?[(<]/.test(type) && split(type, '=>').length > 1;

export const unionMembers = (type: string): string[] => (isFunctionText(type) ? [type] : split(type, '|'));

/** The type in a form that `[]` can follow. */
export const grouped = (type: string): string => (split(type, ' ').length > 1 ? `(${type})` : type);

export function unionOf(types: string[]): string {
  const members = unique(types.flatMap(unionMembers)).sort(
    (a, b) => Number(isNullish(a)) - Number(isNullish(b)),
  );
  return members.map((each) => (members.length > 1 && isFunctionText(each) ? `(${each})` : each)).join(' | ');
}

export const isNullish = (type: string): boolean => type === 'null' || type === 'undefined';
export const withoutNullish = (type: string): string =>
  unionOf(unionMembers(type).filter((each) => !isNullish(each)));
export const isLiteral = (type: string): boolean => /^(".*"|-?[\d.]+n?|true|false)$/.test(type);

/** `string` for `"a"`, and so on. */
export function primitiveOf(type: string): string {
  if (!isLiteral(type)) return type;
  if (type.startsWith('"')) return 'string';
  return type.endsWith('n') ? 'bigint' : /\d/.test(type) ? 'number' : 'boolean';
}

/** Types that say nothing. Beside another member of a union, `null` does say something. */
export const EMPTY = /(?<![\w$".])(unknown|never|any|\{\}|(?<!\| )(null|undefined)(?! \|))(?![\w$"]|\??:)/g;

export const hasEmptyPart = (type: string): boolean => type.search(EMPTY) >= 0;

/** What a type is made of, each part under a key that the same part of a like type has too. */
function partsOf(type: string): Map<string, string> {
  const numbered = (head: string, list: string) =>
    new Map(split(list, ',').map((each, index) => [head + index, each]));
  const bare = type.replace(/^readonly /, '');
  if (split(bare, ' ').length > 1) return new Map();
  if (bare.endsWith('[]')) return new Map([['[]', bare.slice(0, -2).replace(/^\((.*)\)$/, '$1')]]);
  const [, head, list = ''] = /^([\w$.]+<|\[|\{)(.*).$/.exec(bare) ?? [];
  if (head !== '{') return numbered(head ?? '', list);
  return new Map(
    split(list, ';').map((member) => {
      const [, key = '', value = ''] = /^(?:readonly )?(.*?)\??: (.*)$/.exec(member) ?? [];
      return [key, value];
    }),
  );
}

/** The clash, and those inside it: `Box<A>` against `Box<B>` is also `A` against `B`. */
function withInner({ given, wanted }: Clash): Clash[] {
  if (given === wanted || given === '' || wanted === '') return [];
  const givenParts = [...partsOf(withoutNullish(given))];
  const inner = unionMembers(wanted)
    .map(partsOf)
    .flatMap((parts) =>
      givenParts.flatMap(([key, part]) => withInner({ given: part, wanted: parts.get(key) ?? '' })),
    );
  return [{ given, wanted }, ...inner];
}

/** What stood against this type, on either side of a clash. */
export const metBy = (type: string, clashes: Clash[]): string[] =>
  clashes.flatMap(({ given, wanted }) => (given === type ? [wanted] : wanted === type ? [given] : []));

/** The types that each line of a message names. */
export const typesIn = (message: string): string[][] =>
  message
    .replace(/' and '/g, "' and type '")
    .split('\n')
    .filter((line) => !/^\s*(Types of|The types)/.test(line))
    .map((line) =>
      [...line.matchAll(/(?:[Tt]ypes?|constraint) '(.+?)'(?=[ .,:]|$)/g)].map(([, type = '']) => type),
    );

export const clashesIn = (message: string): Clash[] =>
  typesIn(message).flatMap(([given = '', wanted = '']) => withInner({ given, wanted }));
