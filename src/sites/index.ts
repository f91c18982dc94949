// All that vori knows of site generators. The rest of the program imports this file alone, and names no generator.
//
// A `Generator` is a row of data: its markers, its syntax, and a function that turns its configuration into a
// `SitePlan`. `siteFor` finds a marker and gives a `Site`, which reads that plan when it is first needed. `SiteMap`
// works out each page's address from the plan, and `SiteLinks` follows a link through that map. Nothing here opens a
// file: the vault lends a `Disk`, and the graph a `FileFinder`.

export type { Disk } from "./config-files.ts";
export { type Destination, ELSEWHERE, firstOf } from "./destinations.ts";
export { siteFor } from "./find.ts";
export { FLAVORS, type Flavor } from "./flavors.ts";
export { mayMakeIds } from "./made-ids.ts";
export type { Site } from "./site.ts";
export { SiteLinks } from "./site-links.ts";
export { GITHUB_SLUGS, githubSlug, type SlugStyle } from "./slugs.ts";
export { isFromTemplate, scanWithTags } from "./template-links.ts";
