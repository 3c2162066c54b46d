// needs: 5.4
type Reject = (reason: unknown) => void;
declare function endpoint<T>(config: {
  parse: (raw: unknown, reject: Reject) => T;
  handle: (request: { body: NoInfer<T> }) => unknown;
}): T;
declare function parserFor<T>(sample: T): (raw: unknown, reject: Reject) => NoInfer<T>;

export const signup = endpoint({ // origin: endpoint
  parse: parserFor({ email: '' }),
  handle: ({ body }) => {
    return body.email.toLowerCase();
  },
});
