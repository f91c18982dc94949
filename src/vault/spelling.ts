import { join } from "node:path";
import { fold } from "../common/text.ts";

/**
 * A path that opens from `folder`, as the disk spells it. Some disks ignore letter case or Unicode normalisation, so a
 * file opens under names that no listing holds.
 */
export function spelledAsOnDisk(folder: string, path: string, namesIn: (folder: string) => string[]): string {
  const parts: string[] = [];
  for (const part of path.split("/")) {
    const names = namesIn(join(folder, ...parts));
    parts.push(names.includes(part) ? part : (names.find((name) => fold(name) === fold(part)) ?? part));
  }
  return parts.join("/");
}
