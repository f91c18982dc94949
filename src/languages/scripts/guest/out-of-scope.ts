// Errors for Obsidian features that the sandbox does not support, with a message that names the feature.

/** Thrown when a script uses an unsupported feature. The message completes the sentence "this script …". */
export class OutOfScope extends Error {
  /**
   * The most recent instance. An unawaited async function fails silently, and this error then explains the empty
   * output.
   */
  static last: OutOfScope | undefined;

  override readonly name = "OutOfScope";

  constructor(purpose: string) {
    super(purpose);
    OutOfScope.last = this;
  }
}

export const unsupported = (purpose: string) =>
  // Not an arrow function, so that calling it with `new` throws the same error.
  function refuse(): never {
    throw new OutOfScope(purpose);
  };

/** Properties that `await` and `JSON.stringify` read on any object, so reading them must not throw. */
const PROBED = ["then", "toJSON"];

/** Wraps an object so that reading a missing member throws `OutOfScope` instead of returning undefined. */
export function rejectUnknownMembers<Members extends object>(
  members: Members,
  purposeOf: (name: string) => string,
): Members {
  return new Proxy(members, {
    get(target, name, receiver) {
      if (typeof name === "symbol" || name in target || PROBED.includes(name))
        return Reflect.get(target, name, receiver);
      throw new OutOfScope(purposeOf(name));
    },
  });
}
