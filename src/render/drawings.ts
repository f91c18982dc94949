// vori cannot render Excalidraw drawings, so it shows the image that the Excalidraw plugin can export next to each one.
import { type Edit, isInside, lineEndAt, lineStartAt, removal } from "../common/edits.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link, Span } from "../core/markdown/facts.ts";
import { fileWithPath, type VaultFile } from "../core/vault/file.ts";
import type { Note } from "../core/vault/note.ts";
import type { Expander, Step } from "./expander.ts";
import { linkTo } from "./links.ts";
import { passageOf } from "./passage.ts";
import { type ScannedText, scannedText } from "./scanned-text.ts";

/** Suffixes of exported images. Excalidraw saves either one image, or one each for the light and dark themes. */
const ENDINGS = [".svg", ".png", ".light.svg", ".light.png", ".dark.svg", ".dark.png"];

/**
 * Finds a drawing's exported image: `Plan.excalidraw.svg` for `Plan.excalidraw.md`, and that or `Plan.svg` for
 * `Plan.excalidraw`.
 */
export function pictureOf({ vault }: LinkGraph, { vaultPath, extension }: VaultFile): VaultFile | undefined {
  const stems = [vaultPath.slice(0, -extension.length - 1), vaultPath];
  return stems
    .flatMap((stem) => ENDINGS.map((ending) => fileWithPath(vault.linkable, stem + ending)))
    .find((file) => file !== undefined);
}

/**
 * Returns the Markdown that replaces an embedded drawing in the note `from`. The link's text may set the image size.
 */
export function markdownOfDrawing(
  expander: Expander,
  drawing: VaultFile,
  link: Link,
  from: Note,
  trail: Step[],
): Promise<string> {
  const picture = pictureOf(expander.context.graph, drawing);
  if (!picture) expander.report(trail, `the drawing "${drawing.name}" has no picture beside it, so it becomes a link`);
  const markdown = picture ? `!${linkTo(picture, link.text || null)}` : linkTo(drawing, drawing.name);
  return expander.expand(scannedText(from, markdown), trail, 1);
}

const DATA_HEADINGS = ["Excalidraw Data", "Text Elements", "Element Links", "Embedded Files", "Drawing"];

const dataHeadingIn = ({ spans }: ScannedText): Span | undefined =>
  spans.headings.find(({ heading }) => DATA_HEADINGS.includes(heading.text));

/**
 * True if `subpath` names a normal Markdown section above the drawing's data, which is embedded like any other section.
 */
export function isOrdinarySection(source: ScannedText, subpath: string | null): boolean {
  const { headings } = source.spans;
  const data = dataHeadingIn(source);
  if (!data || subpath === null || !headings.some(({ heading }) => heading.text === subpath)) return false;
  return passageOf(source, subpath).end <= data.start;
}

/**
 * Returns the span of the drawing's data: from its first heading, or the enclosing comment, to the end of the note. The
 * span is empty if the data was already removed with the comments.
 */
export function dataIn(source: ScannedText): Span {
  const { text, spans } = source;
  const heading = dataHeadingIn(source);
  const comment = heading && spans.comments.find((each) => isInside([each], heading.start));
  const start = comment?.start ?? (heading ? lineStartAt(text, heading.start) : text.length);
  return { start, end: text.length, line: heading?.line ?? 1 };
}

/** The start of the line in which Excalidraw tells the reader to switch to its own view. */
const NOTICE = "==⚠";

export function withoutNotice({ text, bodyStart }: ScannedText): Edit[] {
  const start = text.length - text.slice(bodyStart).trimStart().length;
  return text.startsWith(NOTICE, start) ? [removal({ start, end: lineEndAt(text, start) })] : [];
}

/** Returns the Markdown that replaces a drawing's data when the drawing is rendered directly. */
export async function markdownOfData(expander: Expander, drawing: Note, data: Span): Promise<string> {
  const picture = pictureOf(expander.context.graph, drawing);
  const trail = [{ note: drawing, span: data }];
  if (picture) return expander.expand(scannedText(drawing, `!${linkTo(picture, null)}`), trail, 1);
  expander.report(trail, `the drawing "${drawing.name}" has no picture beside it, so it is not shown`);
  return "*This drawing can be seen only in the app.*";
}
