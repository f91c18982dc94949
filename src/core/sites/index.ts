// Support for static site generators. Other code imports only this file and never names a specific generator.
//
// A `Generator` describes one generator, including the marker files that `find.ts` detects it by. Six generators are
// emulated: their configuration is read into a `SitePlan`, `SiteMap` computes each page's URL (its "address"), and
// `SiteLinks` resolves links against that map. The rest are only recognised, and `RecognisedLinks` checks their links
// to files. A link that only a build could verify is `Unproven`. All file access goes through `Disk` and `FileFinder`.

export type { Disk } from "./config-files.ts";
export { type Destination, ELSEWHERE, firstOf, type PageLinks, Unproven } from "./destinations.ts";
export { Sites, sitesNear } from "./find.ts";
export { FLAVORS, type Flavor } from "./flavors.ts";
export { generatedIdReasons } from "./generated-ids.ts";
export { RecognisedLinks } from "./recognised-links.ts";
export type { Site } from "./site.ts";
export { SiteLinks } from "./site-links.ts";
export { GITHUB_SLUGS, githubSlug, type SlugStyle } from "./slugs.ts";
export { scanWithTags, withoutTagMark } from "./template-links.ts";
