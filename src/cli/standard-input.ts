import { readNamedText } from "../core/vault/read-file.ts";

let text: string | undefined;

/** It can be read only once, and `--watch` asks again. */
export function standardInput(): string {
  text ??= readNamedText(0);
  return text;
}
