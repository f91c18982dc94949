// Errors for Obsidian features that the sandbox does not support, with a message that names the feature.
import { askCommon, describeThrown } from "./host.ts";

const reported = new Set<string>();

/**
 * Thrown when a script uses an unsupported feature. The message completes the sentence "this script …". The host learns
 * of it at once, since the script may catch it.
 */
export class OutOfScope extends Error {
  override readonly name = "OutOfScope";

  constructor(purpose: string) {
    super(purpose);
    if (reported.size < reported.add(purpose).size) askCommon("refused", describeThrown(this));
  }
}

/**
 * Reports an unsupported feature without throwing. Use it where the script gets a fallback value, such as 0 or
 * undefined.
 */
export const reportUnsupported = (purpose: string): void => void new OutOfScope(purpose);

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
