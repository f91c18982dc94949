import { readNamedText } from "../core/vault/read-file.ts";

let text: string | undefined;

/** Reads standard input and caches it, since `--watch` runs the command repeatedly. */
export function standardInput(): string {
  text ??= readNamedText(0);
  return text;
}
