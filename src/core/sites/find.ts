// Finds the sites in and around the folder that was opened, so that it does not matter where one stands.
import { join } from "node:path";
import { cached, distinct, groupBy } from "../../common/collections.ts";
import { folderOf, pathBelow } from "../../common/paths.ts";
import type { Disk } from "./config-files.ts";
import type { Flavor } from "./flavors.ts";
import type { Generator } from "./generator.ts";
import { GENERATORS } from "./generators.ts";
import { Site } from "./site.ts";

/** Where a repository usually keeps its site. */
const SITE_NAMES = "docs doc documentation website site www book guide exampleSite".split(" ");
const SITE_FOLDERS = [...SITE_NAMES, "packages/docs", "apps/docs"];
const firstNameIn = (marker: string): string => marker.split(" ", 1).join("");
const MARKER_NAMES = new Set(GENERATORS.flatMap(({ markers }) => markers.map(firstNameIn)));
/** Hugo's configuration may lie two folders below its site. */
const CONFIG_FOLDER = /(?:^|\/)config\/_default$/;

const generatorsFor = (wanted: Flavor | undefined): Generator[] =>
  wanted === "plain" ? [] : GENERATORS.filter(({ flavor }) => wanted === undefined || flavor === wanted);

/** `listed` are the names of the markers that the walk saw there, which spares looking for each of the others. */
function siteAt(top: string, disk: Disk, generators: Generator[], listed?: string[]): Site[] {
  const mayExist = (name: string): boolean => !listed || listed.includes(name) || /^\.|\//.test(name);
  const holds = (part: string): boolean => {
    const [name = "", text] = part.split(" ~ ");
    const location = join(top, name);
    return text === undefined ? disk.kindOf(location) !== "nothing" : disk.text(location).includes(text);
  };
  const isThere = (marker: string): boolean => mayExist(firstNameIn(marker)) && marker.split(" + ").every(holds);
  const generator = generators.find(({ markers }) => markers.some(isThere));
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

/** Where hidden markers, which the walk does not list, are looked for: in the first two levels, and under usual names. */
function likelyFolders(files: Listed[]): string[] {
  const isLikely = (name: string, depth: number): boolean => depth < 2 || SITE_NAMES.includes(name);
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
    const marked = groupBy(
      files.filter(({ fileName }) => MARKER_NAMES.has(fileName)),
      ({ path }) => folderOf(path).replace(CONFIG_FOLDER, ""),
    );
    const generators = generatorsFor(wanted);
    const deeper = distinct([...marked.keys(), ...(isRepository ? likelyFolders(files) : [])]).flatMap((folder) => {
      const top = join(disk.root, folder);
      if (near.some((site) => site.top === top || site.isBorrowed(top))) return [];
      return siteAt(top, disk, generators, marked.get(folder)?.map(({ fileName }) => fileName) ?? []);
    });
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
