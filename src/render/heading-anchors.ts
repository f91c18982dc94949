// The anchors that GitHub gives to the headings of a rendered note. The pages of `--format html` have the same.
import GithubSlugger from "github-slugger";
import { remembering } from "../common/collections.ts";
import { newlinesIn } from "../common/text.ts";
import { Anchors, blockIdIn } from "../graph/anchors.ts";
import { documentOf, scanOutline } from "../markdown/scan.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { edited, ordered } from "./edits.ts";
import { asText } from "./links.ts";
import type { Draft, Renderer } from "./renderer.ts";
import { sourceFrom } from "./source.ts";

/** What a reader sees of a heading. Most have no markup that matters to an anchor, and need no parser. */
async function wordsOf(heading: string, note: Note): Promise<string> {
  if (!/[[<&_`]/.test(heading)) return heading;
  const { text, spans } = sourceFrom(note, `# ${heading}`);
  const edits = spans.links.flatMap((span) => (span.link.embed ? [] : asText(text, span)));
  const { textIn, treeOf } = await import("./page/tree.ts");
  return textIn(treeOf(edited(text, ordered(edits)))).trim();
}

/** Where a line of the note has gone in its rendered form. */
function movedLine({ original: { text }, edits }: Draft, line: number): number {
  let [at, reached, moved] = [0, 1, line];
  for (const { start, end, text: added } of edits) {
    reached += newlinesIn(text, at, end);
    if (reached >= line) break;
    moved += newlinesIn(added, 0, added.length) - newlinesIn(text, start, end);
    at = end;
  }
  return moved;
}

export class HeadingAnchors {
  /** An embedded heading counts among those of its name, so the anchors are those of the rendered note. */
  private readonly finderFor = remembering(async (note: Note) => {
    const draft = await this.renderer.draft(note);
    const bodyStart = draft.original.bodyStart;
    const bodyLine = 1 + newlinesIn(draft.text, 0, bodyStart);
    const { headings } = scanOutline({ ...documentOf(draft.text.slice(bodyStart)), bodyLine });
    const slugger = new GithubSlugger();
    const slugs = new Map<number, string>();
    for (const { line, text } of headings) slugs.set(line, slugger.slug(await wordsOf(text, note)));
    const own = new Map(note.outline.headings.map(({ line }) => [line, slugs.get(movedLine(draft, line))]));
    const anchors = new Anchors(note.outline);
    return (subpath: string) => own.get(anchors.heading(subpath)?.line ?? 0);
  });

  constructor(private readonly renderer: Renderer) {}

  /** What follows the `#` in an address. A link to a heading that is not there leads to the top of its note. */
  async fragmentOf(file: VaultFile, subpath: string): Promise<string | undefined> {
    if (!(file instanceof Note)) return subpath;
    const id = blockIdIn(subpath);
    return id === undefined ? (await this.finderFor(file))(subpath) : `^${id}`;
  }
}
