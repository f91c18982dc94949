// Computes the URL fragment for a link to a heading in a rendered note.
import { countBefore, memoize } from "../common/collections.ts";
import { applyEdits, type Edit, isInside, positionsAfter } from "../common/edits.ts";
import { Anchors, blockIdIn, withoutBlockId } from "../core/graph/anchors.ts";
import { headingIds } from "../core/graph/heading-ids.ts";
import { removalWithLines } from "../core/markdown/removals.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Renderer } from "./renderer.ts";
import { type ScannedText, scannedText } from "./scanned-text.ts";

/** Removes `%%` comments for HTML output (GitHub shows them as text). */
export function textOfPage(source: ScannedText): { shown: ScannedText; edits: Edit[] } {
  const { note, text, bodyStart, spans } = source;
  const edits = spans.comments.map((comment) => removalWithLines(text, comment));
  return { shown: edits.length === 0 ? source : scannedText(note, applyEdits(text, edits), bodyStart), edits };
}

/** Returns the anchor id of each heading, in the order of `spans.headings`. */
export function idsOfHeadings({ note, spans }: ScannedText, isPage: boolean): string[] {
  const headings = spans.headings.map(({ heading }) => (isPage ? withoutBlockId(heading) : heading));
  return headingIds(headings, note.slugStyle);
}

export class HeadingAnchors {
  /**
   * Builds a note's lookup from heading to id. It renders the note first, since embedded headings affect how duplicates
   * are numbered.
   */
  private readonly finderFor = memoize(async (note: Note) => {
    const { original, source, edits } = await this.renderer.draft(note);
    const inDraft = positionsAfter(edits);
    const page = this.isPage ? textOfPage(source) : undefined;
    const shown = page?.shown ?? source;
    const onPage = positionsAfter(page?.edits ?? []);
    const ids = idsOfHeadings(shown, this.isPage);
    const idsByLine = new Map<number | undefined, string | undefined>();
    for (const { start, line } of original.spans.headings) {
      if (page && isInside(original.spans.comments, start)) continue;
      const position = onPage(inDraft(start));
      idsByLine.set(line, ids[countBefore(shown.spans.headings, ({ end }) => end < position)]);
    }
    const anchors = new Anchors(note.outline, note.slugStyle).addOriginalHeadings(note.cutLines);
    const explicit = new Set(note.outline.ids.map(({ id }) => id));
    return (subpath: string) => (explicit.has(subpath) ? subpath : idsByLine.get(anchors.heading(subpath)?.line));
  });

  constructor(
    private readonly renderer: Renderer,
    private readonly isPage: boolean,
  ) {}

  /**
   * Returns the URL fragment for `subpath`. Returns undefined for a missing heading, so the link goes to the top of the
   * note.
   */
  async fragmentOf(file: VaultFile, subpath: string): Promise<string | undefined> {
    if (!(file instanceof Note)) return subpath;
    const id = blockIdIn(subpath);
    return id === undefined ? (await this.finderFor(file))(subpath) : `^${id}`;
  }
}
