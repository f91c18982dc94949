import type { LinkStyle } from "../common/render-shape.ts";
import { findPlace } from "../select/find.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { Element } from "./html/tree.ts";
import { LinkWriter } from "./link-writer.ts";
import { finishedMarkdown } from "./markdown.ts";
import { tellOfOpenComment } from "./redactors.ts";
import { type Draft, Renderer } from "./renderer.ts";

/** One note, or a part of one, in each of the forms that it can be given in. */
class RenderedNote {
  constructor(
    private readonly inquiry: Inquiry,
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
    tellOfOpenComment(this.inquiry, note.path, text, spans);
    return readingView(this.draft, this.inquiry.vault, this.writer, this.links);
  }

  /** Only within `asPageSees`, so that no query can put a comment on it. */
  async page(): Promise<string> {
    if (!this.inquiry.vault.options.redactor) throw new Error("A page needs a redacted vault.");
    const { singlePage } = await import("./html/single-page.ts");
    return singlePage(this.inquiry, this.draft.original.note, await this.view());
  }
}

export type { RenderedNote };

/** Until `use` is done, no note is read from disk twice, however many queries need it. */
export async function withRendered<Result>(
  inquiry: Inquiry,
  name: string,
  links: LinkStyle,
  use: (rendered: RenderedNote) => Promise<Result>,
): Promise<Result> {
  const release = inquiry.vault.reader.keepSources();
  try {
    const { note, subpath } = findPlace(inquiry, name);
    const renderer = new Renderer(inquiry);
    return await use(new RenderedNote(inquiry, new LinkWriter(renderer), await renderer.draft(note, subpath), links));
  } finally {
    release();
  }
}
