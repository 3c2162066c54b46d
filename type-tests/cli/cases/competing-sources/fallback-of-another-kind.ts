interface Maybe<A> { value?: A }
declare function getOrElse<A>(maybe: Maybe<A>, fallback: () => A): A;
declare const port: Maybe<number>;

export const chosen = getOrElse(port, () => 'auto'); // origin: getOrElse (also fair: too-narrow)
