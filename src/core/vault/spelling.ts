// Some disks ignore letter case or Unicode normalisation, so a file opens under names that no listing holds.
import { join } from "node:path";
import { fold } from "../../common/text.ts";
import type { Probe } from "./probe.ts";
import { realPathOrSame } from "./system.ts";

/** A path from `folder`, with each part as its own folder lists it. */
export function spelledAsOnDisk(folder: string, path: string, probe: Probe): string {
  const parts: string[] = [];
  for (const part of path === "" ? [] : path.split("/")) {
    const names = probe.namesIn(join(folder, ...parts));
    parts.push(names.includes(part) ? part : (names.find((name) => fold(name) === fold(part)) ?? part));
  }
  return parts.join("/");
}

/** The system's own spelling of an absolute path, unless a symbolic link makes that another path altogether. */
export function folderAsOnDisk(folder: string): string {
  const real = realPathOrSame(folder);
  return fold(real) === fold(folder) ? real : folder;
}
