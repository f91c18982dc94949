import { basename, dirname, join } from "node:path";
import { pathBelow } from "../../common/paths.ts";
import type { Syntax } from "../markdown/facts.ts";
import { ConfigFiles, type Disk } from "./config-files.ts";
import type { Generator } from "./generator.ts";
import type { SitePlan } from "./site-plan.ts";
import type { SlugStyle } from "./slugs.ts";

/** Matches the names of site roots whose pages are often in a sibling `docs` folder. */
const APART_FROM_PAGES = /^(?:website|site|www)$/;
/** Matches the paths of partials: notes that are only included in other pages, such as `_includes/a.md` or `_a.md`. */
const PARTIAL = /(?:^|\/)(?:_?(?:includes|partials|snippets)\/|_(?!index\.)[^/]*$)/;

export const isPartial = (path: string): boolean => PARTIAL.test(path);

/** A static site in or around the opened folder. Its configuration is read on first use. */
export class Site {
  readonly syntax: Syntax;
  readonly isEmulated: boolean;
  private readonly config: ConfigFiles;
  private cachedPlan: SitePlan | undefined;

  /** `top` is the site root: the folder that contains the generator's marker file. */
  constructor(
    readonly generator: Generator,
    readonly top: string,
    readonly disk: Disk,
  ) {
    this.syntax = { ...generator.syntax, plainBrackets: true };
    this.isEmulated = generator.flavor !== "plain";
    this.config = new ConfigFiles(top, disk);
  }

  get plan(): SitePlan {
    this.cachedPlan ??= this.generator.plan(this.config);
    return this.cachedPlan;
  }

  get slugs(): SlugStyle {
    return this.plan.slugs ?? this.generator.slugs;
  }

  /** Logs the configuration files that failed to parse. Called only once a command resolves links on this site. */
  reportProblems(): void {
    if (this.plan) for (const [location, cause] of this.config.problems) this.disk.reportUnreadable(location, cause);
  }

  /** The absolute path of the main content folder, or undefined if it does not exist. */
  get mainFolder(): string | undefined {
    const folders = [join(this.top, this.plan.routes[0].folder), ...this.foldersBeside];
    return folders.find((folder) => this.disk.kindOf(folder) === "folder");
  }

  /** True if the folder is inside one of the site's content folders. */
  containsFolder(folder: string): boolean {
    const routes = this.plan.routes.flatMap((route) => (route.atAnyDepth ? [] : join(this.top, route.folder)));
    const others = this.isEmulated ? (this.mainFolder ?? []) : this.foldersBeside;
    return routes.concat(others).some((pages) => pathBelow(pages, folder) !== undefined);
  }

  /** True if the path is in a theme, template or build folder, where links are not checked. */
  isVendored(location: string): boolean {
    return this.generator.vendoredFolders?.test(pathBelow(this.top, location) ?? "") === true;
  }

  private get foldersBeside(): string[] {
    return APART_FROM_PAGES.test(basename(this.top)) ? [join(dirname(this.top), "docs")] : [];
  }
}
