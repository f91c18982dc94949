import { append, remembering } from "../common/collections.ts";
import type { Finding } from "../common/rules.ts";
import { Anchors, blockIdIn, spellingsOf } from "../graph/anchors.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Note } from "../vault/note.ts";
import { holdsPlaceholder } from "../vault/placeholders.ts";
import { finding } from "./finding.ts";
import { doubted, isUnfinished, weighed } from "./link-findings.ts";
import { NearNames, squeezed } from "./near-names.ts";
import { isBuiltInAnchor, mayMakeIds } from "./page-anchors.ts";

/** Excalidraw's anchors name the elements, groups and frames of a drawing, which are not in its Markdown. */
const namesPartOfDrawing = (subpath: string, note: Note): boolean =>
  /^(?:\^|(?:group|area|frame|clippedframe)=)/.test(subpath) &&
  (note.foldedName.endsWith(".excalidraw") || "excalidraw-plugin" in note.properties);

/** GitHub puts it before every id. */
const GITHUB_PREFIX = "user-content-";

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
    const { web, vault } = this.graph;
    for (const [note, links] of this.byNote) {
      const { headings, blockIds, ids } = note.outline;
      const anchors = new Anchors(note.outline, note.slugStyle, this.spell);
      const hasKnownSlugs = web?.isPage(note) && !vault.sitePlan?.hasOwnSlugs;
      let names: NearNames | undefined;
      let isOpen: boolean | undefined;
      for (const { source, link, subpath } of links) {
        const isWeb = web !== undefined && link.kind === "markdown";
        const isBlock = blockIdIn(subpath) !== undefined;
        if (isWeb && hasKnownSlugs ? anchors.hasId(subpath) : anchors.has(subpath)) continue;
        if (
          isWeb &&
          (isBuiltInAnchor(subpath) ||
            (subpath.startsWith(GITHUB_PREFIX) && anchors.has(subpath.slice(GITHUB_PREFIX.length))))
        )
          continue;
        if (namesPartOfDrawing(subpath, note) || holdsPlaceholder(subpath) || isUnfinished(link, source)) continue;
        names ??= new NearNames(
          hasKnownSlugs
            ? anchors.ids
            : [...headings.map(({ text }) => text), ...blockIds.map(({ id }) => `^${id}`), ...ids.map(({ id }) => id)],
          this.squeeze,
        );
        const near = vault.layout.foreignDialect ? undefined : names.nearest(subpath);
        const missing = `"${note.name}" has no ${isBlock ? "block" : "heading"} "${subpath}"`;
        const message = near === undefined ? missing : `${missing}; did you mean "${near}"?`;
        const [target, suggestion] = [`${link.target}#${subpath}`, near && `${link.target}#${near}`];
        const found = finding("broken-anchor", source.path, link.line, message, target, suggestion);
        if (isWeb) isOpen ??= mayMakeIds(note);
        report(isWeb && isOpen ? doubted(found, "a template or hook in that page may make it") : weighed(found, link));
      }
    }
  }
}
