// Finds the sites in and around the folder that was opened, so that it does not matter where one stands.
import { join } from "node:path";
import { cached, distinct } from "../common/collections.ts";
import { folderOf, pathBelow } from "../common/paths.ts";
import type { Disk } from "./config-files.ts";
import type { Flavor } from "./flavors.ts";
import type { Generator } from "./generator.ts";
import { GENERATORS } from "./generators.ts";
import { Site } from "./site.ts";

/** Where a repository usually keeps its site. */
const SITE_FOLDERS = "docs doc documentation website site www book guide exampleSite packages/docs apps/docs".split(
  " ",
);
/** A marker is first seen by the name with which it begins. */
const MARKER_NAMES = new Set(
  GENERATORS.flatMap(({ markers }) => markers.map((marker) => marker.split(" ", 1).join(""))),
);
/** The walk does not list these. */
const HIDDEN_MARKERS = [...MARKER_NAMES].filter((name) => name.startsWith("."));
/** Hugo's configuration may lie two folders below its site. */
const CONFIG_FOLDER = /(?:^|\/)config\/_default$/;

const generatorsFor = (wanted: Flavor | undefined): Generator[] =>
  wanted === "plain" ? [] : GENERATORS.filter(({ flavor }) => wanted === undefined || flavor === wanted);

function siteAt(top: string, disk: Disk, generators: Generator[]): Site[] {
  const holds = (part: string): boolean => {
    const [name = "", text] = part.split(" ~ ");
    const location = join(top, name);
    return text === undefined ? disk.kindOf(location) !== "nothing" : disk.text(location).includes(text);
  };
  const generator = generators.find(({ markers }) => markers.some((marker) => marker.split(" + ").every(holds)));
  return generator ? [new Site(generator, top, disk)] : [];
}

/** The sites whose markers lie in the opened folder, `above` it, in a usual subfolder or beside it. The first is its own. */
export function sitesNear(disk: Disk, above: string[], wanted: Flavor | undefined): Site[] {
  const { root } = disk;
  const generators = generatorsFor(wanted);
  const sitesAt = (tops: string[]): Site[] => tops.flatMap((top) => siteAt(top, disk, generators));
  const usualIn = (folder: string): string[] =>
    SITE_FOLDERS.map((name) => join(folder, name)).filter((each) => disk.kindOf(each) === "folder");
  const beside = above.flatMap(usualIn).filter((folder) => pathBelow(folder, root) === undefined);
  const [parent, further] = [sitesAt(above.slice(0, 1)), sitesAt([...above.slice(1), ...beside])];
  const sites = [
    ...sitesAt([root]),
    ...parent,
    ...further.filter((site) => site.holds(root)),
    ...sitesAt(usualIn(root)),
  ];
  return sites.length === 0 && wanted && generators[0] ? [new Site(generators[0], root, disk)] : sites;
}

interface Listed {
  path: string;
  fileName: string;
}

/** The first two levels of folders, and those with a usual name. Looking into every folder would double the walk. */
function likelyFolders(files: Listed[]): string[] {
  const isLikely = (name: string, depth: number): boolean => depth < 2 || SITE_FOLDERS.includes(name);
  const folders = distinct(files.map(({ path }) => folderOf(path))).map((folder) => folder.split("/"));
  return distinct(
    folders.flatMap((names) =>
      names.flatMap((name, depth) => (isLikely(name, depth) ? names.slice(0, depth + 1).join("/") : [])),
    ),
  );
}

/** All the sites of an opened folder, and which of them each of its folders belongs to. */
export class Sites {
  /** The deepest first. */
  readonly all: Site[];
  private readonly byFolder = new Map<string, Site | null>();

  /** Adds to the sites that are `near` those whose markers lie among the files. */
  constructor(
    private readonly disk: Disk,
    near: Site[],
    files: Listed[],
    { wanted, isRepository }: { wanted: Flavor | undefined; isRepository: boolean },
  ) {
    const hasHiddenMarker = (folder: string): boolean =>
      HIDDEN_MARKERS.some((name) => disk.kindOf(join(disk.root, folder, name)) !== "nothing");
    const marked = files.filter(({ fileName }) => MARKER_NAMES.has(fileName));
    const tops = marked
      .map(({ path }) => folderOf(path).replace(CONFIG_FOLDER, ""))
      .concat(isRepository ? likelyFolders(files).filter(hasHiddenMarker) : [])
      .map((folder) => join(disk.root, folder))
      .filter((top) => !near.some((site) => site.top === top || site.isBorrowed(top)));
    const deeper = distinct(tops).flatMap((top) => siteAt(top, disk, generatorsFor(wanted)));
    this.all = [...near, ...deeper].sort((a, b) => b.top.length - a.top.length);
  }

  /** `folder` is a path from the opened one. */
  of(folder: string): Site | undefined {
    return this.all.length === 0
      ? undefined
      : (cached(this.byFolder, folder, () => this.find(folder) ?? null) ?? undefined);
  }

  /** The same for two lists of sites that read every note in the same way. */
  get signature(): string {
    return this.all
      .map(({ generator, top, plan }) => [generator.name, top, plan.routes.map(({ folder }) => folder)])
      .join();
  }

  private find(folder: string): Site | undefined {
    const location = join(this.disk.root, folder);
    const around = this.all.filter(({ top }) => pathBelow(top, location) !== undefined);
    // This spares the usual folder the reading of a configuration.
    if (this.all.length === 1 && around[0]) return around[0];
    return [...around, ...this.all].find((site) => site.holds(location)) ?? around[0];
  }
}
