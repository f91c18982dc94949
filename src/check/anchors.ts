import { append, remembering } from "../common/collections.ts";
import type { Finding } from "../common/rules.ts";
import { Anchors, blockIdIn, spellingsOf } from "../graph/anchors.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { Link, Outline } from "../markdown/facts.ts";
import { scanOutline } from "../markdown/scan.ts";
import { GITHUB_SLUGS, mayMakeIds } from "../sites/index.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Note } from "../vault/note.ts";
import { holdsPlaceholder } from "../vault/placeholders.ts";
import { finding } from "./finding.ts";
import { doubted, weighed } from "./link-findings.ts";
import { NearNames, squeezed } from "./near-names.ts";
import { htmlHeadingIdsOf, isMadeWithoutHeading, termIdsOf } from "./page-anchors.ts";

/** Excalidraw's anchors name the elements, groups and frames of a drawing, which are not in its Markdown. */
const namesPartOfDrawing = (subpath: string, note: Note): boolean =>
  /^(?:\^|(?:group|area|frame|clippedframe)=)/.test(subpath) &&
  (note.foldedName.endsWith(".excalidraw") || "excalidraw-plugin" in note.properties);

const namesIn = ({ headings, blockIds, ids }: Outline): string[] => [
  ...headings.map(({ text }) => text),
  ...blockIds.map(({ id }) => `^${id}`),
  ...ids.map(({ id }) => id),
];

interface AnchorLink {
  source: VaultFile;
  link: Link;
  subpath: string;
}

/** The rule `broken-anchor`. Links are gathered first, so that each note's anchors are worked out once. */
export class AnchorChecker {
  private readonly byNote = new Map<Note, AnchorLink[]>();
  private readonly spell = remembering(spellingsOf);
  private readonly squeeze = remembering(squeezed);

  constructor(private readonly graph: LinkGraph) {}

  add(source: VaultFile, link: Link, note: Note): void {
    const { subpath } = link;
    // `#[^1]` names a footnote, which the outline does not hold.
    if (subpath !== null && !subpath.startsWith("[^")) append(this.byNote, note, { source, link, subpath });
  }

  check(report: (found: Finding) => void): void {
    for (const [note, links] of this.byNote) this.checkInto(note, links).forEach(report);
    this.byNote.clear();
  }

  private checkInto(note: Note, links: AnchorLink[]): Finding[] {
    const { web, vault } = this.graph;
    // Not the one that a note keeps, since what is found here is kept instead.
    const outline = scanOutline(note.source());
    const isOnGitHub = vault.isPublished && !web?.isPage(note);
    const anchors = new Anchors(outline, isOnGitHub ? GITHUB_SLUGS : note.slugStyle, this.spell);
    const hasKnownSlugs = web?.isPage(note) === true && !vault.kind.site?.plan.hasOwnSlugs;
    const isWeb = (link: Link): boolean => web !== undefined && link.kind === "markdown";
    const otherIds = isOnGitHub ? htmlHeadingIdsOf(note) : vault.kind.site?.plan.termsHaveIds ? termIdsOf(note) : [];
    const isFound = ({ link, subpath }: AnchorLink): boolean => {
      if (!isWeb(link)) return anchors.has(subpath);
      if (otherIds.includes(subpath)) return true;
      // GitHub puts this before every id.
      const id = subpath.replace(/^user-content-/, "");
      return (hasKnownSlugs ? anchors.hasId(subpath) : anchors.has(id)) || isMadeWithoutHeading(id, note);
    };
    const missing = links.filter(
      (each) => !isFound(each) && !holdsPlaceholder(each.subpath) && !namesPartOfDrawing(each.subpath, note),
    );
    if (missing.length === 0) return [];
    const names = new NearNames(hasKnownSlugs ? anchors.ids : namesIn(outline), this.squeeze);
    const isOpen = missing.some(({ link }) => isWeb(link)) && mayMakeIds(note.source());
    return missing.map(({ source, link, subpath }) => {
      const near = vault.kind.foreignDialect ? undefined : names.nearest(subpath);
      const lack = `"${note.name}" has no ${blockIdIn(subpath) === undefined ? "heading" : "block"} "${subpath}"`;
      const message = near === undefined ? lack : `${lack}; did you mean "${near}"?`;
      const [target, suggestion] = [`${link.target}#${subpath}`, near && `${link.target}#${near}`];
      const found = finding("broken-anchor", source.path, link.line, message, target, suggestion);
      return isOpen && isWeb(link)
        ? doubted(found, "a template or hook in that page may make it")
        : weighed(found, link);
    });
  }
}
