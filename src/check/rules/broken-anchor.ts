import { groupBy, memoize, memoizeWeak } from "../../common/collections.ts";
import { Anchors, blockIdIn, spellingsOf } from "../../core/graph/anchors.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { Link, Outline } from "../../core/markdown/facts.ts";
import { scanOutline } from "../../core/markdown/scan.ts";
import { GITHUB_SLUGS, idDoubts } from "../../core/sites/index.ts";
import { isDrawing } from "../../core/vault/drawing.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";
import { holdsPlaceholder } from "../../core/vault/placeholders.ts";
import { type Check, type Fault, oncePerFile } from "../fault.ts";
import { type FollowedLink, followedIn, weighed } from "../followed-links.ts";
import { NearNames, squeezed } from "../near-names.ts";
import { htmlHeadingIdsOf, isMadeWithoutHeading } from "../page-anchors.ts";

/**
 * True if the anchor names an element, group or frame of an Excalidraw drawing. Those are not in the Markdown outline.
 */
const namesPartOfDrawing = (subpath: string, note: Note): boolean =>
  /^(?:\^|(?:group|area|frame|clippedframe)=)/.test(subpath) && isDrawing(note);

const namesIn = ({ headings, blockIds, ids }: Outline): string[] => [
  ...headings.map(({ text }) => text),
  ...blockIds.map(({ id }) => `^${id}`),
  ...ids.map(({ id }) => id),
];

/**
 * True if the link has an anchor to check. Footnote anchors such as `#[^1]` are skipped, since the outline omits them.
 */
const hasAnchor = ({ link: { subpath } }: FollowedLink): boolean => subpath !== null && !subpath.startsWith("[^");
const anchorLinks = oncePerFile((source, graph) => followedIn(source, graph).filter(hasAnchor));

/** Per-graph caches. Notes made from a template repeat their headings, so each heading text is normalized only once. */
const memoryOf = memoizeWeak((_: LinkGraph) => ({
  spell: memoize(spellingsOf),
  squeeze: memoize(squeezed),
  checked: new Set<VaultFile>(),
  faults: new Map<FollowedLink, Fault>(),
}));

/** Checks all links to one note together, so that its anchors are computed once and can then be discarded. */
function checkInto(note: Note, links: FollowedLink[], graph: LinkGraph): void {
  const { web, vault } = graph;
  const { spell, squeeze, faults } = memoryOf(graph);
  const outline = scanOutline(note.source());
  const site = web?.isPage(note) ? note.site : undefined;
  const isOnGitHub = vault.isPublished && !site;
  const anchors = new Anchors(outline, isOnGitHub ? GITHUB_SLUGS : note.slugStyle, spell);
  const hasKnownSlugs = site?.isEmulated && !site.plan.hasOwnSlugs;
  const isWeb = (link: Link): boolean => web !== undefined && link.kind === "markdown";
  const otherIds = vault.isPublished && !hasKnownSlugs ? htmlHeadingIdsOf(note) : [];
  const isFound = (link: Link, subpath: string): boolean => {
    if (!isWeb(link)) return anchors.has(subpath);
    if (otherIds.includes(subpath)) return true;
    // GitHub prefixes every id with `user-content-`.
    const id = subpath.replace(/^user-content-/, "");
    return (hasKnownSlugs ? anchors.hasId(subpath) : anchors.has(id)) || isMadeWithoutHeading(id, note);
  };
  const missing = links.filter(({ link }) => {
    const subpath = link.subpath ?? "";
    return !isFound(link, subpath) && !holdsPlaceholder(subpath) && !namesPartOfDrawing(subpath, note);
  });
  if (missing.length === 0) return;
  const names = new NearNames(hasKnownSlugs ? anchors.ids : namesIn(outline), squeeze);
  const doubtAbout = missing.some(({ link }) => isWeb(link)) ? idDoubts(note.source(), note.path, site) : undefined;
  for (const each of missing) {
    const { source, link } = each;
    const subpath = link.subpath ?? "";
    const near = vault.kind.foreignDialect ? undefined : names.nearest(subpath);
    const lack = `"${note.name}" has no ${blockIdIn(subpath) === undefined ? "heading" : "block"} "${subpath}"`;
    const message = near === undefined ? lack : `${lack}; did you mean "${near}"?`;
    const [target, suggestion] = [`${link.target}#${subpath}`, near && `${link.target}#${near}`];
    const fault = { path: source.path, line: link.line, message, target, suggestion };
    const doubt = isWeb(link) ? doubtAbout?.(link) : undefined;
    if (!doubt) faults.set(each, weighed(fault, link));
    // An anchor close to a real heading is more likely a typo than a build-generated id, so report it as a warning.
    else faults.set(each, near ? { ...fault, isMinor: true, message: `${message} (${doubt})` } : { ...fault, doubt });
  }
}

export const check: Check = async ({ files, graph }) => {
  const { checked, faults } = memoryOf(graph);
  const links = anchorLinks(files, graph);
  const unchecked = links.filter(({ source }) => !checked.has(source));
  for (const [file, into] of groupBy(unchecked, ({ file }) => file))
    if (file instanceof Note) checkInto(file, into, graph);
  for (const file of files) checked.add(file);
  const toBases = links.filter(({ file }) => !(file instanceof Note) && file?.extension === "base");
  const views = toBases.length > 0 ? (await import("../missing-views.ts")).missingViews(toBases) : [];
  return links
    .map((each) => faults.get(each))
    .filter((fault) => fault !== undefined)
    .concat(views);
};
