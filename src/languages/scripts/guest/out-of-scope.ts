// What a script can do in Obsidian and not here fails with words that say what it was.

/** Its message completes "this script …". */
export class OutOfScope extends Error {
  /** The latest. A function that nobody awaits fails in silence, and this then tells why nothing was shown. */
  static last: OutOfScope | undefined;

  override readonly name = "OutOfScope";

  constructor(purpose: string) {
    super(purpose);
    OutOfScope.last = this;
  }
}

export const refusing = (purpose: string) =>
  // It is no arrow function, so that `new` on it gives the same error.
  function refuse(): never {
    throw new OutOfScope(purpose);
  };

/** The language itself looks for these on any object. */
const PROBED = ["then", "toJSON"];

/** An object on which every member that it lacks is refused. */
export function onlyKnown<Members extends object>(members: Members, purposeOf: (name: string) => string): Members {
  return new Proxy(members, {
    get(target, name, receiver) {
      if (typeof name === "symbol" || name in target || PROBED.includes(name))
        return Reflect.get(target, name, receiver);
      throw new OutOfScope(purposeOf(name));
    },
  });
}
