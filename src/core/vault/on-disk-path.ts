// Finds how a path is written on disk. Some file systems ignore case or Unicode normalization, so a path can open a
// file without matching its listed name.
import { join } from "node:path";
import { fold } from "../../common/text.ts";
import type { Probe } from "./probe.ts";
import { realPathOrSame } from "./system.ts";

/** Rewrites each segment of `path`, which is relative to `folder`, to match the name in its directory listing. */
export function pathAsOnDisk(folder: string, path: string, probe: Probe): string {
  const parts: string[] = [];
  for (const part of path === "" ? [] : path.split("/")) {
    const names = probe.namesIn(join(folder, ...parts));
    parts.push(names.includes(part) ? part : (names.find((name) => fold(name) === fold(part)) ?? part));
  }
  return parts.join("/");
}

/** Returns an absolute path with its on-disk case and Unicode form. The path is unchanged if a symlink redirects it. */
export function folderAsOnDisk(folder: string): string {
  const real = realPathOrSame(folder);
  return fold(real) === fold(folder) ? real : folder;
}
