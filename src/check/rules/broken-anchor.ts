import { groupBy, memoize } from "../../common/collections.ts";
import { Anchors, blockIdIn, headingKeysOf } from "../../core/graph/anchors.ts";
import type { Link, Outline } from "../../core/markdown/facts.ts";
import { scanOutline } from "../../core/markdown/scan.ts";
import { GITHUB_SLUGS, generatedIdReasons } from "../../core/sites/index.ts";
import { isDrawing } from "../../core/vault/drawing.ts";
import { Note } from "../../core/vault/note.ts";
import { hasPlaceholder } from "../../core/vault/placeholders.ts";
import { foreignDialectOf, foreignDialectReason } from "../foreign-links.ts";
import { FuzzyIndex, normalizeName } from "../fuzzy-index.ts";
import { htmlHeadingIdsOf, isNonHeadingId } from "../page-anchors.ts";
import type { Part } from "../parts.ts";
import type { FollowedLink } from "../scanned-file.ts";
import { type CreateChecker, downgradeIfCommented, type Violation } from "../violation.ts";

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

/**
 * State shared by all calls of `checkLinksTo`. The functions are memoized, because notes made from a template repeat
 * their headings.
 */
interface Shared {
  keysOf: typeof headingKeysOf;
  normalize: typeof normalizeName;
  violations: Map<FollowedLink, Violation>;
}

/** Checks all links to one note together, so that its anchors are computed once and can then be discarded. */
function checkLinksTo(note: Note, links: FollowedLink[], part: Part, shared: Shared): void {
  const { graph } = part;
  const { web, vault } = graph;
  const { keysOf, normalize, violations } = shared;
  const outline = scanOutline(note.source());
  const site = web?.isPage(note) ? note.site : undefined;
  const isOnGitHub = vault.isPublished && !site;
  const anchors = new Anchors(outline, isOnGitHub ? GITHUB_SLUGS : note.slugStyle, keysOf);
  const hasKnownSlugs = site?.isEmulated && !site.plan.hasCustomSlugs;
  const isWeb = (link: Link): boolean => web !== undefined && link.kind === "markdown";
  const otherIds = vault.isPublished && !hasKnownSlugs ? htmlHeadingIdsOf(note) : [];
  const isFound = (link: Link, subpath: string): boolean => {
    if (!isWeb(link)) return anchors.has(subpath);
    if (otherIds.includes(subpath)) return true;
    // GitHub prefixes every id with `user-content-`.
    const id = subpath.replace(/^user-content-/, "");
    return (hasKnownSlugs ? anchors.hasId(subpath) : anchors.has(id)) || isNonHeadingId(id, note);
  };
  const missing = links.filter(({ link }) => {
    const subpath = link.subpath ?? "";
    return !isFound(link, subpath) && !hasPlaceholder(subpath) && !namesPartOfDrawing(subpath, note);
  });
  if (missing.length === 0) return;
  const names = new FuzzyIndex(hasKnownSlugs ? anchors.ids : namesIn(outline), normalize);
  const unprovenReasonOf = missing.some(({ link }) => isWeb(link))
    ? generatedIdReasons(note.source(), note.path, site)
    : undefined;
  for (const each of missing) {
    const { source, link } = each;
    const subpath = link.subpath ?? "";
    const isForeign = foreignDialectOf(source, vault) !== undefined;
    const near = isForeign ? undefined : names.nearest(subpath);
    const lack = `"${note.name}" has no ${blockIdIn(subpath) === undefined ? "heading" : "block"} "${subpath}"`;
    const message = near === undefined ? lack : `${lack}; did you mean "${near}"?`;
    const [target, suggestion] = [`${link.target}#${subpath}`, near && `${link.target}#${near}`];
    const violation = { path: source.path, line: link.line, message, target, suggestion };
    const unprovenReason = isWeb(link) ? unprovenReasonOf?.(link) : foreignDialectReason(each, graph);
    // The page is also in an Obsidian vault. If Obsidian finds the heading and only the site does not, just warn.
    if (isWeb(link) && !unprovenReason && part.otherReadingOf(source) && anchors.has(subpath))
      violations.set(each, { ...violation, isMinor: true, message: `${message} (Obsidian finds it)` });
    else if (!unprovenReason) violations.set(each, downgradeIfCommented(violation, link));
    // An anchor close to a real heading is more likely a typo than a build-generated id, so report it as a warning.
    else
      violations.set(
        each,
        near
          ? { ...violation, isMinor: true, message: `${message} (${unprovenReason})` }
          : { ...violation, unprovenReason },
      );
  }
}

export const checker: CreateChecker = (part) => {
  const pending: FollowedLink[] = [];
  const found: Violation[] = [];
  return {
    visit({ links }) {
      for (const followed of links) if (followed.file && hasAnchor(followed)) pending.push(followed);
    },
    async violations() {
      const links = pending.splice(0);
      const shared: Shared = {
        keysOf: memoize(headingKeysOf),
        normalize: memoize(normalizeName),
        violations: new Map(),
      };
      for (const [file, into] of groupBy(links, ({ file }) => file))
        if (file instanceof Note) checkLinksTo(file, into, part, shared);
      for (const link of links) {
        const violation = shared.violations.get(link);
        if (violation) found.push(violation);
      }
      const toBases = links.filter(({ file }) => !(file instanceof Note) && file?.extension === "base");
      if (toBases.length > 0)
        for (const violation of (await import("../missing-views.ts")).missingViews(toBases)) found.push(violation);
      return found;
    },
  };
};
