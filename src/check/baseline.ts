import { dirname, resolve } from "node:path";
import { causeOf, usageError } from "../common/errors.ts";
import { isObject, parsedJson } from "../common/json.ts";
import { foldersAbove, pathBelow } from "../common/paths.ts";
import type { Finding } from "../common/shapes.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { readNamedText } from "../core/vault/read-file.ts";
import { realPathOrSame } from "../core/vault/system.ts";

type Known = Pick<Finding, "path" | "rule" | "target">;

const isKnown = (value: unknown): value is Known =>
  isObject(value) && typeof value.path === "string" && typeof value.rule === "string";

/** An empty file is an empty baseline, since a shell empties the file to which a new one is being written. */
function knownIn(file: string, within: string | undefined): Known[] {
  try {
    if (within !== undefined && pathBelow(realPathOrSame(within), realPathOrSame(file)) === undefined)
      throw new Error("it is no file within the vault");
    // The parser's own message would quote the file.
    const value = parsedJson(readNamedText(file), "[]");
    if (Array.isArray(value) && value.every(isKnown)) return value;
    throw new Error('it is not the list of findings that "vori check --json" prints');
  } catch (error) {
    throw usageError(`Cannot use the baseline "${file}": ${causeOf(error)}.`);
  }
}

/** The commonest slip is a baseline of `docs` alone, used for the repository around it. */
function otherFolderHint(known: Known[], findings: Finding[]): string | undefined {
  const paths = new Set(known.map(({ path }) => path));
  for (const { path } of findings) {
    const folder = foldersAbove(path).find((each) => each !== "" && paths.has(path.slice(each.length + 1)));
    if (folder)
      return `Nothing matches the baseline, whose paths seem to start at "${folder}"; write it again from here.`;
  }
  return undefined;
}

/**
 * Reads a baseline, and gives a function that drops as many findings of each path, rule and target as it holds. Its
 * paths start at the vault's root, or at its own folder if it was written for a folder around the vault.
 */
export function withoutBaseline(
  file: string,
  within: string | undefined,
  context: QueryContext,
): (all: Finding[]) => Finding[] {
  const { root } = context.vault;
  const keyOf = (folder: string, { path, rule, target }: Known): string =>
    `${resolve(folder, path)}\0${rule}\0${target ?? ""}`;
  const known = knownIn(file, within);
  const counted = (folder: string): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const key of known.map((each) => keyOf(folder, each))) counts.set(key, (counts.get(key) ?? 0) + 1);
    return counts;
  };
  const [fromRoot, fromFile] = [counted(root), counted(dirname(file))];
  return (all) => {
    const fresh = all.filter((finding) => {
      const key = keyOf(root, finding);
      const counts = fromRoot.has(key) ? fromRoot : fromFile;
      const left = counts.get(key) ?? 0;
      if (left > 0) counts.set(key, left - 1);
      return left === 0;
    });
    if (fresh.length === all.length) context.notices.hint(otherFolderHint(known, all));
    return fresh;
  };
}
