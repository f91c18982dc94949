// vori cannot draw an Excalidraw drawing, but the plugin can save a picture beside each.
import { type Edit, isInside, lineEndAt, lineStartAt, removal } from "../common/edits.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link, Span } from "../core/markdown/facts.ts";
import { fileWithPath, type VaultFile } from "../core/vault/file.ts";
import type { Note } from "../core/vault/note.ts";
import { linkTo } from "./links.ts";
import type { Nesting, Step } from "./nesting.ts";
import { passageOf } from "./passage.ts";
import { type ScannedText, scannedText } from "./scanned-text.ts";

/** The plugin saves one picture, or one for each theme. */
const ENDINGS = [".svg", ".png", ".light.svg", ".light.png", ".dark.svg", ".dark.png"];

/** `Plan.excalidraw.md` has `Plan.excalidraw.svg`, and `Plan.excalidraw` has that or `Plan.svg`. */
export function pictureOf({ vault }: LinkGraph, { vaultPath, extension }: VaultFile): VaultFile | undefined {
  const stems = [vaultPath.slice(0, -extension.length - 1), vaultPath];
  return stems
    .flatMap((stem) => ENDINGS.map((ending) => fileWithPath(vault.linkable, stem + ending)))
    .find((file) => file !== undefined);
}

/** What stands for the embed `link` of the note `from`. Its text may give the picture a size. */
export function markdownOfDrawing(
  nesting: Nesting,
  drawing: VaultFile,
  link: Link,
  from: Note,
  trail: Step[],
): Promise<string> {
  const picture = pictureOf(nesting.context.graph, drawing);
  if (!picture) nesting.report(trail, `the drawing "${drawing.name}" has no picture beside it, so it becomes a link`);
  const markdown = picture ? `!${linkTo(picture, link.text || null)}` : linkTo(drawing, drawing.name);
  return nesting.expand(scannedText(from, markdown), trail, 1);
}

const DATA_HEADINGS = ["Excalidraw Data", "Text Elements", "Element Links", "Embedded Files", "Drawing"];

const dataHeadingIn = ({ spans }: ScannedText): Span | undefined =>
  spans.headings.find(({ heading }) => DATA_HEADINGS.includes(heading.text));

/** Above its data, a drawing's note may have sections of ordinary Markdown, which are embedded as any others. */
export function isOrdinarySection(source: ScannedText, subpath: string | null): boolean {
  const { headings } = source.spans;
  const data = dataHeadingIn(source);
  if (!data || subpath === null || !headings.some(({ heading }) => heading.text === subpath)) return false;
  return passageOf(source, subpath).end <= data.start;
}

/** From the first heading of the data, or the comment around that, to the end. It is empty if a page has taken it out. */
export function dataIn(source: ScannedText): Span {
  const { text, spans } = source;
  const heading = dataHeadingIn(source);
  const comment = heading && spans.comments.find((each) => isInside([each], heading.start));
  const start = comment?.start ?? (heading ? lineStartAt(text, heading.start) : text.length);
  return { start, end: text.length, line: heading?.line ?? 1 };
}

/** How the line begins in which the plugin tells the reader to switch to its own view. */
const NOTICE = "==⚠";

export function withoutNotice({ text, bodyStart }: ScannedText): Edit[] {
  const start = text.length - text.slice(bodyStart).trimStart().length;
  return text.startsWith(NOTICE, start) ? [removal({ start, end: lineEndAt(text, start) })] : [];
}

/** What stands for the data when a drawing is itself rendered. */
export async function markdownOfData(nesting: Nesting, drawing: Note, data: Span): Promise<string> {
  const picture = pictureOf(nesting.context.graph, drawing);
  const trail = [{ note: drawing, span: data }];
  if (picture) return nesting.expand(scannedText(drawing, `!${linkTo(picture, null)}`), trail, 1);
  nesting.report(trail, `the drawing "${drawing.name}" has no picture beside it, so it is not shown`);
  return "*This drawing can be seen only in the app.*";
}
