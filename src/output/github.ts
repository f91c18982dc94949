import type { Finding } from "../common/shapes.ts";
import { safeLines } from "./safe-text.ts";

const escaped = (text: string, special: RegExp): string => safeLines(text.replace(special, encodeURIComponent));

/** Formats findings as GitHub Actions annotations. `prefix` is the vault's path within the repository. */
export function annotations(findings: Finding[], prefix: string): string[] {
  return findings.map(({ severity, path, line, rule, message }) => {
    const place = `file=${escaped(prefix + path, /[%\r\n:,]/g)}${line === null ? "" : `,line=${line}`}`;
    return `::${severity} ${place},title=${rule}::${escaped(message, /[%\r\n]/g)}`;
  });
}
