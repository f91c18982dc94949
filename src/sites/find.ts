import { join } from "node:path";
import { pathBelow } from "../common/paths.ts";
import type { Disk } from "./config-files.ts";
import type { Flavor } from "./flavors.ts";
import { GENERATORS } from "./generators.ts";
import { Site } from "./site.ts";

/** Where a repository keeps its site. */
const SITE_FOLDERS = "docs doc documentation website site www book guide exampleSite packages/docs apps/docs";

/** The site whose marker lies in the opened folder, in one `above` it, or in a usual subfolder. */
export function siteFor(disk: Disk, above: string[], wanted: Flavor | undefined): Site | undefined {
  const { root } = disk;
  const holds = (folder: string, name: string): boolean => disk.kindOf(join(folder, name)) !== "nothing";
  const generators = GENERATORS.filter(({ flavor }) => wanted === undefined || flavor === wanted);
  const below = SITE_FOLDERS.split(" ").flatMap((name) => (holds(root, name) ? join(root, name) : []));
  for (const top of [root, ...above, ...below]) {
    const [first = "", ...deeper] = pathBelow(top, root)?.split("/") ?? [];
    const generator = generators.find(
      ({ markers, pageFolders }) =>
        (deeper.length === 0 || pageFolders.test(first)) &&
        markers.some((marker) => marker.split(" + ").every((name) => holds(top, name))),
    );
    if (generator) return new Site(generator, top, disk);
  }
  return wanted && generators[0] && new Site(generators[0], root, disk);
}
