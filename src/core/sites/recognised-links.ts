import { dirname, join, sep } from "node:path";
import { groupBy } from "../../common/collections.ts";
import { fileNameOf, isPageName, pathBelow } from "../../common/paths.ts";
import {
  type Destination,
  type FileFinder,
  firstOf,
  isAddress,
  type PageLinks,
  type SiteFile,
  Unproven,
} from "./destinations.ts";
import type { Site } from "./site.ts";

/** Matches the extensions of files that no build makes. Another dot may be part of a URL or label, like `os.path`. */
const SOURCE_FILE =
  /\.(?:mdx?|markdown|rst|ipynb|png|jpe?g|gif|svg|webp|avif|ico|pdf|mp[34]|webm|mov|zip|csv|py|rs|go|sh)$/i;
/** Matches data, code and documents, except root-relative ones such as `/feed.xml`, which builds often make. */
const OTHER_FILE = /^[^/].*\.(?:txt|json|ya?ml|toml|xml|css|[jt]s|docx|xlsx|pptx)$/i;
/** Matches a path alias from the site's configuration, as in `~/assets/a.png` or `@/a.md`. */
const ALIAS = /^[~@$][^/]*\//;
/** Matches files in the site root that are written for the repository's page, not for the site. */
const FOR_REPOSITORY = /^(?:CHANGELOG|CONTRIBUTING|README)\.md$/;

const isFromRoot = (target: string): boolean => target.startsWith("/") || ALIAS.test(target);

/** Resolves links on a site whose generator vori recognises but does not emulate. */
export class RecognisedLinks<File extends SiteFile> implements PageLinks<File> {
  private byName: Map<string, File[]> | undefined;

  constructor(
    private readonly site: Site,
    private readonly finder: FileFinder<File>,
  ) {}

  isPage(file: File): boolean {
    const { site } = this;
    const folder = dirname(this.finder.locationOf(file));
    const isProject = folder === site.top && site.disk.kindOf(join(folder, "src")) === "folder";
    return !(isProject && FOR_REPOSITORY.test(fileNameOf(file.path)));
  }

  follow(target: string, source: File, writtenAs: string | undefined): Destination<File> {
    const { finder, site } = this;
    const locations = this.candidates(target, source);
    const found =
      firstOf(locations, (location) => finder.file(location)) ??
      (isFromRoot(target) ? undefined : firstOf(locations, (at) => finder.folder(at) ?? finder.file(`${at}.md`)));
    if (found) return found;
    const namesFile =
      SOURCE_FILE.test(target) || (target.startsWith(".") ? !isAddress(target) : OTHER_FILE.test(target));
    if (!namesFile) return new Unproven(`the addresses of ${site.generator.name} are not known`);
    const mayLead = isFromRoot(target)
      ? this.mayExistElsewhere(target)
      : this.mayLeadFromPage(target, source, writtenAs);
    return mayLead ? new Unproven(`it is not known where ${site.generator.name} publishes files`) : undefined;
  }

  get roots(): string[] {
    return ["public", "static", ".vuepress/public", "", "src", "content"].map((folder) => join(this.site.top, folder));
  }

  candidates(target: string, source: File): string[] {
    const starts = isFromRoot(target) ? this.roots : [dirname(this.finder.locationOf(source))];
    return starts.map((folder) => join(folder, target.replace(ALIAS, "/")));
  }

  /** True if a root-relative target may exist: any folder may be published at the root, or under a base path. */
  private mayExistElsewhere(target: string): boolean {
    const { top, disk } = this.site;
    const path = target.replace(ALIAS, "/");
    const belowBase = path.replace(/^\/[^/]+(?=\/)/, "");
    return pathBelow(disk.root, top) === undefined || this.hasFileEndingIn(path) || this.hasFileEndingIn(belowBase);
  }

  /** True if a relative target may resolve: `a.md` may be published as `a/`, or paths may start at the root. */
  private mayLeadFromPage(target: string, source: File, writtenAs: string | undefined): boolean {
    const { finder, site } = this;
    if (writtenAs === "html" && this.mayExistElsewhere(`/${target.replace(/^(?:\.\.?\/)+/, "")}`)) return true;
    const page = finder.locationOf(source).replace(/\.\w+$/, "");
    const fromPage = isPageName(target) ? undefined : finder.file(join(page, target));
    return fromPage !== undefined || (!target.startsWith(".") && finder.file(join(site.top, target)) !== undefined);
  }

  private hasFileEndingIn(path: string): boolean {
    this.byName ??= groupBy(this.finder.files, (file) => fileNameOf(file.path));
    const ending = path.replaceAll("/", sep);
    return this.byName.get(fileNameOf(path))?.some((file) => this.finder.locationOf(file).endsWith(ending)) === true;
  }
}
