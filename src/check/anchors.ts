import { append, remembering } from "../common/collections.ts";
import type { Finding } from "../common/rules.ts";
import { Anchors, blockIdIn, spellingsOf } from "../graph/anchors.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Note } from "../vault/note.ts";
import { holdsPlaceholder } from "../vault/placeholders.ts";
import { finding } from "./finding.ts";
import { isUnfinished, weighed } from "./link-findings.ts";
import { NearNames, squeezed } from "./near-names.ts";

/** Excalidraw's anchors name the elements, groups and frames of a drawing, which are not in its Markdown. */
const namesPartOfDrawing = (subpath: string, note: Note): boolean =>
  /^(?:\^|(?:group|area|frame|clippedframe)=)/.test(subpath) &&
  (note.foldedName.endsWith(".excalidraw") || "excalidraw-plugin" in note.properties);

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

  add(source: VaultFile, link: Link, note: Note): void {
    const { subpath } = link;
    // `#[^1]` names a footnote, which the outline does not hold.
    if (subpath !== null && !subpath.startsWith("[^")) append(this.byNote, note, { source, link, subpath });
  }

  check(report: (found: Finding) => void): void {
    for (const [note, links] of this.byNote) {
      const { outline } = note;
      const anchors = new Anchors(outline, this.spell);
      let names: NearNames | undefined;
      for (const { source, link, subpath } of links) {
        if (anchors.has(subpath) || namesPartOfDrawing(subpath, note)) continue;
        if (holdsPlaceholder(subpath) || isUnfinished(link, source)) continue;
        const isBlock = blockIdIn(subpath) !== undefined;
        names ??= new NearNames(
          [...outline.headings.map(({ text }) => text), ...outline.blockIds.map(({ id }) => `^${id}`)],
          this.squeeze,
        );
        const near = names.nearest(subpath);
        const missing = `"${note.name}" has no ${isBlock ? "block" : "heading"} "${subpath}"`;
        const message = near === undefined ? missing : `${missing}; did you mean "${near}"?`;
        const [target, suggestion] = [`${link.target}#${subpath}`, near && `${link.target}#${near}`];
        report(weighed(finding("broken-anchor", source.path, link.line, message, target, suggestion), link));
      }
    }
  }
}
