// All that vori knows of site generators. The rest of the program imports this file alone, and names no generator.
//
// A `Generator` is a row of data with the markers by which `find.ts` finds its sites. Six generators are emulated: a
// function turns their configuration into a `SitePlan`, `SiteMap` works out each page's address from it, and `SiteLinks`
// follows a link through that map. The others are only recognised, and `RecognisedLinks` follows their links to files.
// What only a build could tell is `Unproven`. Nothing here opens a file: the vault lends a `Disk`, the graph a `FileFinder`.

export type { Disk } from "./config-files.ts";
export { type Destination, ELSEWHERE, firstOf, type PageLinks, Unproven } from "./destinations.ts";
export { Sites, sitesNear } from "./find.ts";
export { FLAVORS, type Flavor } from "./flavors.ts";
export { idDoubts } from "./made-ids.ts";
export { pageLinksOf } from "./page-links.ts";
export type { Site } from "./site.ts";
export { GITHUB_SLUGS, githubSlug, type SlugStyle } from "./slugs.ts";
export { scanWithTags, withoutTagMark } from "./template-links.ts";
