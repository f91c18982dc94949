import { fold } from "../common/text.ts";
import { fileNameOf, typedPath } from "../vault/paths.ts";

/** A folder or file from the vault's root, or a glob. A pattern without `/` also matches file names, at any depth. */
export function pathMatcher(typed: string): (path: string) => boolean {
  const pattern = fold(typedPath(typed));
  // Folders have names like `[2026] Plans`, so the text as it stands is always tried.
  const isLiteralMatch = (path: string): boolean =>
    pattern === "" || path === pattern || fileNameOf(path) === pattern || path.startsWith(`${pattern}/`);
  if (!/[*?[{]/.test(pattern)) return (path) => isLiteralMatch(fold(path));
  const picomatch: typeof import("picomatch") = require("picomatch/posix");
  const globs = pattern.endsWith("*") ? [pattern] : [pattern, `${pattern}/**`];
  const matches = picomatch(
    globs.map((glob) => glob.replace(/[()]/g, "\\$&")),
    { dot: true, nonegate: true },
  );
  return (original) => {
    const path = fold(original);
    return isLiteralMatch(path) || matches(path) || (!pattern.includes("/") && matches(fileNameOf(path)));
  };
}
