import type { LinkStyle } from "../common/render-shape.ts";
import { bareName, findPlace, lookUpCanvas } from "../core/select/find.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Canvas } from "../core/vault/canvas.ts";
import { isDrawing } from "../core/vault/drawing.ts";
import type { Element } from "./html/tree.ts";
import { LinkWriter } from "./link-writer.ts";
import { finishedMarkdown } from "./markdown.ts";
import type { Medium } from "./medium.ts";
import { warnOfUnclosedComment } from "./redactors.ts";
import { type Draft, Renderer } from "./renderer.ts";

/** A rendered note or canvas, or part of one. Call only the output method for the medium that it was rendered for. */
class RenderedNote {
  constructor(
    private readonly context: QueryContext,
    private readonly writer: LinkWriter,
    readonly draft: Draft,
    private readonly links: LinkStyle,
  ) {}

  markdown(): Promise<string> {
    return finishedMarkdown(this.draft, this.writer, this.links);
  }

  async view(): Promise<Element> {
    const { readingView } = await import("./html/reading-view.ts");
    const { note, text, spans } = this.draft.original;
    warnOfUnclosedComment(this.context, note.path, text, spans);
    return readingView(this.draft, this.context, this.writer, this.links);
  }

  /**
   * Returns a standalone HTML page. Must be called inside `withRedactedVault`, so that no query can leak a
   * comment onto the page.
   */
  async page(): Promise<string> {
    if (!this.context.vault.options.redactor) throw new Error("A page needs a redacted vault.");
    const { singlePage } = await import("./html/single-page.ts");
    return singlePage(this.context, this.draft.original.note, await this.view());
  }
}

export type { RenderedNote };

async function draftNamed(renderer: Renderer, name: string): Promise<Draft> {
  const { context } = renderer;
  const whole = lookUpCanvas(context, name);
  if (whole) return renderer.draftOfCanvas(whole);
  const [before = "", ...after] = bareName(name).split("#");
  const withPart = after.length > 0 && before !== "" && lookUpCanvas(context, before);
  if (withPart) return renderer.draftOfCanvas(withPart, after.join("#"));
  const { note, subpath } = findPlace(context, name, (file) => file instanceof Canvas);
  return !subpath && isDrawing(note) ? renderer.draftOfDrawing(note) : renderer.draft(note, subpath);
}

/** Renders a note and passes it to `use`. File contents are cached until `use` finishes, so no note is read twice. */
export async function withRendered<Result>(
  context: QueryContext,
  name: string,
  { links, medium }: { links: LinkStyle; medium: Medium },
  use: (rendered: RenderedNote) => Promise<Result>,
): Promise<Result> {
  const release = context.vault.reader.cacheSources();
  try {
    const renderer = new Renderer(context, medium);
    return await use(new RenderedNote(context, new LinkWriter(renderer), await draftNamed(renderer, name), links));
  } finally {
    release();
  }
}
