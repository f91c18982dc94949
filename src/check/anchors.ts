import { append, remembering } from "../common/collections.ts";
import type { Finding } from "../common/shapes.ts";
import { Anchors, blockIdIn, spellingsOf } from "../graph/anchors.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import type { Note } from "../vault/note.ts";
import { finding } from "./finding.ts";
import { NearNames, squeezed } from "./near-names.ts";

interface AnchorLink {
  path: string;
  link: Link;
  subpath: string;
}

/** The rule `broken-anchor`. Links are gathered first, so that each note's anchors are worked out once. */
export class AnchorChecker {
  private readonly byNote = new Map<Note, AnchorLink[]>();
  private readonly spell = remembering(spellingsOf);
  private readonly squeeze = remembering(squeezed);

  add({ path }: VaultFile, link: Link, note: Note): void {
    const { subpath } = link;
    // `#[^1]` names a footnote, which the outline does not hold.
    if (subpath !== null && !subpath.startsWith("[^")) append(this.byNote, note, { path, link, subpath });
  }

  check(report: (found: Finding) => void): void {
    for (const [note, links] of this.byNote) {
      const { outline } = note;
      const anchors = new Anchors(outline, this.spell);
      let names: NearNames | undefined;
      for (const { path, link, subpath } of links) {
        if (anchors.has(subpath)) continue;
        const isBlock = blockIdIn(subpath) !== undefined;
        names ??= new NearNames(
          [...outline.headings.map(({ text }) => text), ...outline.blockIds.map(({ id }) => `^${id}`)],
          this.squeeze,
        );
        const near = names.nearest(subpath);
        const missing = `"${note.name}" has no ${isBlock ? "block" : "heading"} "${subpath}"`;
        const message = near === undefined ? missing : `${missing}; did you mean "${near}"?`;
        report(
          finding(
            "broken-anchor",
            path,
            link.line,
            message,
            `${link.target}#${subpath}`,
            near && `${link.target}#${near}`,
          ),
        );
      }
    }
  }
}
