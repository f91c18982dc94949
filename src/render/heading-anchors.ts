// The anchors that GitHub gives to the headings of a rendered note. Pages follow the same rule.
import GithubSlugger from "github-slugger";
import { remembering } from "../common/collections.ts";
import { edited, ordered, removal } from "../common/edits.ts";
import { newlinesIn } from "../common/text.ts";
import { Anchors, blockIdIn } from "../graph/anchors.ts";
import type { Heading } from "../markdown/facts.ts";
import { documentOf, scanOutline } from "../markdown/scan.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { shownText } from "../vault/shown-text.ts";
import { asText } from "./links.ts";
import type { Draft, Renderer } from "./renderer.ts";
import { scannedText } from "./scanned-text.ts";

/** What a reader sees of a heading, once its wikilinks are rewritten. */
function wordsOf(heading: string, note: Note): string {
  if (!heading.includes("[[")) return shownText(heading);
  const { text, spans } = scannedText(note, `# ${heading}`);
  const edits = spans.links.flatMap((span) => (span.link.embed ? removal(span) : asText(text, span)));
  return shownText(edited(text, ordered(edits)).slice(2));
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

/** GitHub shows comments and block ids as text, and a page does not. */
const HIDDEN_ON_PAGE = /%%.*?%%| \^[\w-]+$/g;

function slugsByLine(headings: Heading[], note: Note, isPage: boolean): Map<number, string | undefined> {
  const slugger = new GithubSlugger();
  return new Map(
    headings.map(({ line, text }) => [
      line,
      slugger.slug(wordsOf(isPage ? text.replace(HIDDEN_ON_PAGE, "") : text, note)),
    ]),
  );
}

/** By the lines of the note's own headings. An embedded heading counts among those of its name. */
function slugsOfDraft(draft: Draft, isPage: boolean): Map<number, string | undefined> {
  const { note, bodyStart } = draft.original;
  const { headings } = scanOutline({ ...documentOf(draft.text.slice(bodyStart)), bodyLine: note.source().bodyLine });
  const slugs = slugsByLine(headings, note, isPage);
  return new Map(note.outline.headings.map(({ line }) => [line, slugs.get(movedLine(draft, line))]));
}

export class HeadingAnchors {
  private readonly finderFor = remembering(async (note: Note) => {
    const { renderer, isPage } = this;
    const own = renderer.isStatic(note)
      ? slugsByLine(note.outline.headings, note, isPage)
      : slugsOfDraft(await renderer.draft(note), isPage);
    const anchors = new Anchors(note.outline);
    return (subpath: string) => own.get(anchors.heading(subpath)?.line ?? 0);
  });

  constructor(
    private readonly renderer: Renderer,
    private readonly isPage: boolean,
  ) {}

  /** What follows the `#` in an address. A link to a heading that is not there leads to the top of its note. */
  async fragmentOf(file: VaultFile, subpath: string): Promise<string | undefined> {
    if (!(file instanceof Note)) return subpath;
    const id = blockIdIn(subpath);
    return id === undefined ? (await this.finderFor(file))(subpath) : `^${id}`;
  }
}
