import { basename, dirname, join } from "node:path";
import { pathBelow } from "../../common/paths.ts";
import type { Syntax } from "../markdown/facts.ts";
import { ConfigFiles, type Disk } from "./config-files.ts";
import type { Generator } from "./generator.ts";
import type { SitePlan } from "./site-plan.ts";
import type { SlugStyle } from "./slugs.ts";

/** A site in a folder of such a name often has its pages beside it, in `docs`. */
const APART_FROM_PAGES = /^(?:website|site|www)$/;
/** By these names, a note is only ever shown as a part of other pages. */
const PARTIAL = /(?:^|\/)(?:_?(?:includes|partials|snippets)\/|_(?!index\.)[^/]*$)/;

export const isPartial = (path: string): boolean => PARTIAL.test(path);

/** One site, as seen from the folder that was opened. */
export class Site {
  readonly syntax: Syntax;
  readonly isEmulated: boolean;
  private readonly config: ConfigFiles;
  private knownPlan: SitePlan | undefined;

  /** `top` is the folder that holds its marker. */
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
    this.knownPlan ??= this.generator.plan(this.config);
    return this.knownPlan;
  }

  get slugs(): SlugStyle {
    return this.plan.slugs ?? this.generator.slugs;
  }

  /** Logs the files of its configuration that cannot be read. That is left until the site's pages are asked about. */
  reportProblems(): void {
    if (this.plan) for (const [location, cause] of this.config.problems) this.disk.reportUnreadable(location, cause);
  }

  /** The folder of the main route, if it is there. */
  get mainFolder(): string | undefined {
    const folders = [join(this.top, this.plan.routes[0].folder), ...this.foldersBeside];
    return folders.find((folder) => this.disk.kindOf(folder) === "folder");
  }

  /** Whether a folder lies among its pages. */
  holds(folder: string): boolean {
    const routes = this.plan.routes
      .filter(({ atAnyDepth }) => !atAnyDepth)
      .map((route) => join(this.top, route.folder));
    const others = this.isEmulated ? (this.mainFolder ?? []) : this.foldersBeside;
    return routes.concat(others).some((pages) => pathBelow(pages, folder) !== undefined);
  }

  /** Whether a file belongs to a theme or to the built site, whose links are not checked. */
  isBorrowed(location: string): boolean {
    return this.generator.notOwn?.test(pathBelow(this.top, location) ?? "") === true;
  }

  private get foldersBeside(): string[] {
    return APART_FROM_PAGES.test(basename(this.top)) ? [join(dirname(this.top), "docs")] : [];
  }
}
