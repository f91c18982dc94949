/** A failure that the user can act on. `usage` means the request was wrong; `not-found`, that its subject is missing. */
export class VoriError extends Error {
  override readonly name = "VoriError";
  readonly kind: "usage" | "not-found";

  constructor(kind: "usage" | "not-found", message: string) {
    super(message);
    this.kind = kind;
  }
}

export const usageError = (message: string): VoriError => new VoriError("usage", message);
export const notFound = (message: string): VoriError => new VoriError("not-found", message);

const CONTEXT_WIDTH = 60;

/** Two lines: the text around `offset`, and a caret under that place with the cause. */
export function syntaxError(source: string, offset: number, cause: string): VoriError {
  const from = Math.max(0, offset - CONTEXT_WIDTH);
  const to = offset + CONTEXT_WIDTH;
  const before = `${from > 0 ? "…" : ""}${source.slice(from, offset)}`.replace(/\s/g, " ");
  const after = `${source.slice(offset, to)}${to < source.length ? "…" : ""}`.replace(/\s/g, " ");
  const { default: width }: typeof import("string-width") = require("string-width");
  return usageError(`${before}${after}\n${" ".repeat(width(before))}^ ${cause}`);
}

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

/** The cause in a few words that are the same on every runtime. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return SYSTEM_CAUSES.get(errorCode(error) ?? "") ?? message.split("\n", 1).join("");
}
