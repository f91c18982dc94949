import type { FileFinder, PageLinks, SiteFile } from "./destinations.ts";
import { RecognisedLinks } from "./recognised-links.ts";
import type { Site } from "./site.ts";
import { SiteLinks } from "./site-links.ts";

export const pageLinksOf = <File extends SiteFile>(site: Site, finder: FileFinder<File>): PageLinks<File> =>
  site.isEmulated ? new SiteLinks(site, finder) : new RecognisedLinks(site, finder);
