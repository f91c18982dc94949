// Finds the static sites in and around the opened folder, so that results do not depend on which folder is opened.
import { join } from "node:path";
import { cached, distinct, groupBy } from "../../common/collections.ts";
import { folderOf, pathBelow } from "../../common/paths.ts";
import type { Disk } from "./config-files.ts";
import type { Flavor } from "./flavors.ts";
import type { Generator } from "./generator.ts";
import { GENERATORS } from "./generators.ts";
import { Site } from "./site.ts";

/** Common names for the folder that contains a repository's site. */
const SITE_NAMES = "docs doc documentation website site www book guide exampleSite".split(" ");
const SITE_FOLDERS = [...SITE_NAMES, "packages/docs", "apps/docs"];
const firstNameIn = (marker: string): string => marker.split(" ", 1).join("");
const MARKER_NAMES = new Set(GENERATORS.flatMap(({ markers }) => markers.map(firstNameIn)));
/** Matches Hugo's `config/_default` folder, which is two levels below the site root. */
const CONFIG_FOLDER = /(?:^|\/)config\/_default$/;

const generatorsFor = (wanted: Flavor | undefined): Generator[] =>
  wanted === "plain" ? [] : GENERATORS.filter(({ flavor }) => wanted === undefined || flavor === wanted);

/** Detects a site rooted at `top`. `listed` names the marker files seen there, which saves probing for others. */
function siteAt(top: string, disk: Disk, generators: Generator[], listed?: string[]): Site[] {
  const mayExist = (name: string): boolean => !listed || listed.includes(name) || /^\.|\//.test(name);
  const isSatisfied = (part: string): boolean => {
    const [name = "", pattern] = part.split(" ~ ");
    const location = join(top, name);
    return disk.kindOf(location) !== "nothing" && (!pattern || new RegExp(pattern).test(disk.text(location)));
  };
  const isThere = (marker: string): boolean => mayExist(firstNameIn(marker)) && marker.split(" + ").every(isSatisfied);
  const generator = generators.find(({ markers }) => markers.some(isThere));
  return generator ? [new Site(generator, top, disk)] : [];
}

/** Finds the sites in or `above` the opened folder, or in a nearby folder such as `docs`. Its own site comes first. */
export function sitesNear(disk: Disk, above: string[], wanted: Flavor | undefined): Site[] {
  const { root } = disk;
  const generators = generatorsFor(wanted);
  const sitesAt = (tops: string[]): Site[] => tops.flatMap((top) => siteAt(top, disk, generators));
  const usualIn = (folder: string): string[] =>
    SITE_FOLDERS.map((name) => join(folder, name)).filter((each) => disk.kindOf(each) === "folder");
  const beside = above.flatMap(usualIn).filter((folder) => pathBelow(folder, root) === undefined);
  const [parent, further] = [sitesAt(above.slice(0, 1)), sitesAt([...above.slice(1), ...beside])];
  const around = further.filter((site) => site.containsFolder(root));
  const sites = [...sitesAt([root]), ...parent, ...around, ...sitesAt(usualIn(root))];
  return sites.length === 0 && wanted && generators[0] ? [new Site(generators[0], root, disk)] : sites;
}

type Listed = { path: string; fileName: string };

/** Returns the folders to probe for hidden markers such as `.vitepress`, which the walk skips. */
function likelyFolders(files: Listed[]): string[] {
  const likely = (names: string[]): string[] =>
    names.flatMap((name, depth) => (depth < 2 || SITE_NAMES.includes(name) ? names.slice(0, depth + 1).join("/") : []));
  return distinct(files.map(({ path }) => folderOf(path))).flatMap((folder) => likely(folder.split("/")));
}

/** Finds all sites for the opened folder, and maps each subfolder to the site that it belongs to. */
export class Sites {
  /** Every site, deepest root first. */
  readonly all: Site[];
  private readonly byFolder = new Map<string, Site | null>();

  /** Combines the `near` sites with those whose marker files are among `files`. */
  constructor(
    private readonly disk: Disk,
    near: Site[],
    files: Listed[],
    { wanted, isRepository }: { wanted: Flavor | undefined; isRepository: boolean },
  ) {
    const markers = files.filter(({ fileName }) => MARKER_NAMES.has(fileName));
    const marked = groupBy(markers, ({ path }) => folderOf(path).replace(CONFIG_FOLDER, ""));
    const generators = generatorsFor(wanted);
    const deeper = distinct([...marked.keys(), ...(isRepository ? likelyFolders(files) : [])]).flatMap((folder) => {
      const top = join(disk.root, folder);
      if (near.some((site) => site.top === top || site.isVendored(top))) return [];
      return siteAt(top, disk, generators, marked.get(folder)?.map(({ fileName }) => fileName) ?? []);
    });
    this.all = [...near, ...deeper].sort((a, b) => b.top.length - a.top.length);
  }

  /** Returns the site that a folder belongs to. `folder` is relative to the opened folder. */
  of(folder: string): Site | undefined {
    return cached(this.byFolder, folder, () => this.find(folder) ?? null) ?? undefined;
  }

  /** A string that is equal for two `Sites` if they cause every note to be parsed in the same way. */
  get signature(): string {
    return this.all
      .map(({ generator, top, plan }) => [generator.name, top, plan.routes.map(({ folder }) => folder)])
      .join();
  }

  private find(folder: string): Site | undefined {
    const location = join(this.disk.root, folder);
    const around = this.all.filter(({ top }) => pathBelow(top, location) !== undefined);
    // Fast path: with only one site, there is no need to read its configuration.
    if (this.all.length === 1 && around[0]) return around[0];
    return [...around, ...this.all].find((site) => site.containsFolder(location)) ?? around[0];
  }
}
