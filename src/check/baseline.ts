import { dirname, resolve } from "node:path";
import { causeOf, usageError } from "../common/errors.ts";
import { isObject, parseJsonOrUndefined } from "../common/json.ts";
import { foldersAbove, pathBelow } from "../common/paths.ts";
import type { Finding } from "../common/shapes.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { readNamedText } from "../core/vault/read-file.ts";
import { realPathOrSame } from "../core/vault/system.ts";

type BaselineEntry = Pick<Finding, "path" | "rule" | "target">;

const isBaselineEntry = (value: unknown): value is BaselineEntry =>
  isObject(value) && typeof value.path === "string" && typeof value.rule === "string";

/**
 * Reads a baseline file. An empty file is valid, because `vori check --json > file` truncates it before vori starts.
 */
function readBaseline(file: string, within: string | undefined): BaselineEntry[] {
  try {
    if (within !== undefined && pathBelow(realPathOrSame(within), realPathOrSame(file)) === undefined)
      throw new Error("it is no file within the vault");
    // Hide the JSON parser's error message, which would quote the file's contents.
    const value = parseJsonOrUndefined(readNamedText(file), "[]");
    if (Array.isArray(value) && value.every(isBaselineEntry)) return value;
    throw new Error('it is not the list of findings that "vori check --json" prints');
  } catch (error) {
    throw usageError(`Cannot use the baseline "${file}": ${causeOf(error)}.`);
  }
}

/**
 * Returns a hint for a common mistake: using a baseline written in a subfolder, such as `docs`, for the whole
 * repository.
 */
function otherFolderHint(entries: BaselineEntry[], findings: Finding[]): string | undefined {
  const paths = new Set(entries.map(({ path }) => path));
  for (const { path } of findings) {
    const folder = foldersAbove(path).find((each) => each !== "" && paths.has(path.slice(each.length + 1)));
    if (folder)
      return `Nothing matches the baseline, whose paths seem to start at "${folder}"; write it again from here.`;
  }
  return undefined;
}

/**
 * Reads a baseline and returns a function that removes the findings it lists. Each entry cancels one finding with the
 * same path, rule and target. Baseline paths are tried relative to the vault root, then to the baseline's own folder.
 */
export function withoutBaseline(
  file: string,
  within: string | undefined,
  context: QueryContext,
): (all: Finding[]) => Finding[] {
  const { root } = context.vault;
  const keyOf = (folder: string, { path, rule, target }: BaselineEntry): string =>
    `${resolve(folder, path)}\0${rule}\0${target ?? ""}`;
  const entries = readBaseline(file, within);
  const counted = (folder: string): Map<string, number> => {
    const counts = new Map<string, number>();
    for (const key of entries.map((each) => keyOf(folder, each))) counts.set(key, (counts.get(key) ?? 0) + 1);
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
    if (fresh.length === all.length) context.notices.hint(otherFolderHint(entries, all));
    return fresh;
  };
}
