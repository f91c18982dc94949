import { distinct, memoize } from "../common/collections.ts";
import { openablePrefix } from "../common/paths.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { oneLine } from "../output/safe-text.ts";
import { stdout } from "./streams.ts";

/**
 * Prints each file's path once, relative to the working directory. In a pipe, a name that is not UTF-8 keeps its
 * original bytes.
 */
export function printPaths(
  context: QueryContext,
  files: (VaultFile | undefined)[],
  endsWithNul: boolean,
  rootOf = (_: VaultFile) => context.vault.root,
): void {
  const prefixOf = memoize((root: string) => openablePrefix(root, process.cwd()));
  const isExact = endsWithNul && !stdout.terminal;
  const chunks = distinct(files.filter((file) => file !== undefined)).flatMap((file) => {
    const { path, location } = file;
    const root = rootOf(file);
    const prefix = prefixOf(root);
    const shown = isExact ? path : oneLine(path);
    if (shown !== path)
      context.notices.hint("A path holds a control character and was changed for printing; -0 prints paths exactly.");
    const below =
      typeof location === "string" || shown !== path || stdout.terminal
        ? shown
        : location.subarray(Buffer.byteLength(root) + 1);
    // Prefix `-n.md` with `./`, or the next program would parse it as a flag.
    return [(prefix + path).startsWith("-") ? `./${prefix}` : prefix, below, endsWithNul ? "\0" : "\n"].map((part) =>
      Buffer.from(part),
    );
  });
  stdout.write(Buffer.concat(chunks));
}
