type Option<A> = { readonly _tag: 'None' } | { readonly _tag: 'Some'; readonly value: A };
declare const none: Option<never>;
declare function getOrElse<A>(onNone: () => A): (option: Option<A>) => A;
declare function pipe<A, B>(a: A, ab: (a: A) => B): B;
declare function readCache(userId: string): Option<Option<string>>;

export function avatarUrl(userId: string) {
  const url = pipe(
    readCache(userId),
    getOrElse(() => none), // origin: getOrElse (also fair: competing-sources)
  );
  return url;
}
