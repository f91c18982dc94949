import { excerpt } from "./text.ts";

/**
 * An error that the user can fix. `usage` means that the request was wrong, and `not-found` that something it names,
 * such as a note, does not exist.
 */
export class VoriError extends Error {
  override readonly name = "VoriError";

  constructor(
    readonly kind: "usage" | "not-found",
    message: string,
    /** The offending name or value, as the user gave it. */
    readonly subject?: string,
  ) {
    super(message);
  }

  /** The first line of the message, for use in a warning. Later lines contain only advice. */
  get brief(): string {
    return this.message.split("\n", 1).join("");
  }
}

export const usageError = (message: string, subject?: string): VoriError => new VoriError("usage", message, subject);
export const notFound = (message: string, subject?: string): VoriError => new VoriError("not-found", message, subject);

/** Runs `work`, and returns undefined if it throws a `VoriError`. Other errors propagate. */
export function tryOrUndefined<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof VoriError) return undefined;
    throw error;
  }
}

/** The async form of `tryOrUndefined`. */
export async function tryOrUndefinedAsync<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof VoriError) return undefined;
    throw error;
  }
}

const CONTEXT_WIDTH = 60;

/** Formats two lines: the source around `offset`, and a caret under that position followed by the cause. */
function diagram(source: string, offset: number, cause: string): string {
  const from = Math.max(0, offset - CONTEXT_WIDTH);
  const to = offset + CONTEXT_WIDTH;
  const before = `${from > 0 ? "…" : ""}${source.slice(from, offset)}`.replace(/\s/g, " ");
  const after = `${source.slice(offset, to)}${to < source.length ? "…" : ""}`.replace(/\s/g, " ");
  // Load `string-width` only for non-ASCII text. Loading takes over 10 ms, which is wasted on callers such as `check`
  // that show only the `brief` message.
  const width: (text: string) => number = /^[ -~…]*$/.test(before)
    ? ({ length }) => length
    : require("string-width").default;
  return `${before}${after}\n${" ".repeat(width(before))}^ ${cause}`;
}

/** An error at a specific position in a query or expression. */
export class QueryError extends VoriError {
  constructor(
    readonly source: string,
    readonly offset: number,
    readonly reason: string,
    /** Where the expression came from, such as "formula price". */
    readonly origin?: string,
  ) {
    super("usage", diagram(source, offset, origin ? `${reason} [${origin}]` : reason), source);
  }

  override get brief(): string {
    const { source, offset, reason, origin } = this;
    const near = excerpt(source.slice(offset).replace(/\s/g, " ").trim(), 24);
    return `${reason}${origin ? ` [${origin}]` : ""}${near ? ` (at \`${near}\`)` : ""}`;
  }
}

export const syntaxError = (source: string, offset: number, reason: string): VoriError =>
  new QueryError(source, offset, reason);

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

const SYSTEM_CAUSES = new Map([
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["ENOENT", "no such file or folder"],
  ["ENOTDIR", "not a folder"],
  ["EISDIR", "is a folder"],
  ["ELOOP", "symbolic links form a loop"],
  ["ENAMETOOLONG", "the path is too long"],
]);

/** A short description of an error, worded the same under Bun and Node. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return SYSTEM_CAUSES.get(errorCode(error) ?? "") ?? message.split("\n", 1).join("");
}
