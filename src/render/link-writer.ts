// Rewrites the links of a rendered note for viewers other than Obsidian.

import { cached, memoize } from "../common/collections.ts";
import { type Edit, isInside } from "../common/edits.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { HeadingAnchors } from "./heading-anchors.ts";
import { addressOf, asMarkdownLink, asText, type LinkSpan, withFragment } from "./links.ts";
import { isImage, mediaOf } from "./media.ts";
import type { Renderer } from "./renderer.ts";
import type { ScannedText } from "./scanned-text.ts";

/** How links are written. `page` (HTML) also supports image sizes, audio and video, and marks unresolved links. */
type Style = "markdown" | "text" | "page";

/** How one link is rendered. `address` is set only for the kinds `link` and `media`. */
export interface Target {
  span: LinkSpan;
  kind: "link" | "media" | "text" | "unresolved";
  address: string;
}

export class LinkWriter {
  private readonly graph: LinkGraph;
  private readonly anchors: Record<"markdown" | "page", HeadingAnchors>;
  private readonly addressesFrom = memoize((_folder: string) => new Map<VaultFile, string>());

  /**
   * Links to folders or to files outside the vault are kept as written, unless `isForArchive`: an archive has no such
   * targets.
   */
  constructor(
    renderer: Renderer,
    private readonly isForArchive = false,
  ) {
    this.graph = renderer.context.graph;
    this.anchors = { markdown: new HeadingAnchors(renderer, false), page: new HeadingAnchors(renderer, true) };
  }

  /**
   * Decides how to render each link. If only part of a note is rendered (`isWhole` is false), links to its own headings
   * include the file name.
   */
  async targets({ note, spans }: ScannedText, style: Style, isWhole: boolean): Promise<Target[]> {
    const targets: Target[] = [];
    for (const span of spans.links) {
      const { link } = span;
      const add = (kind: Target["kind"], address = ""): unknown => targets.push({ span, kind, address });
      const found = this.graph.resolve(link, note);
      // An export omits attachments that are linked only from comments, so do not link to them.
      const file = found instanceof Note || !isInside(spans.comments, span.start) ? found : undefined;
      if (!found && !this.isForArchive && !this.graph.isUnresolved(link, note)) continue;
      if (!file) add(style === "page" ? "unresolved" : "text");
      else if (link.embed && (style === "page" ? mediaOf(file) : isImage(file)))
        add("media", this.addressOf(file, note));
      else if (style === "text") add("text");
      else {
        const fragment = link.subpath === null ? undefined : await this.anchors[style].fragmentOf(file, link.subpath);
        add("link", withFragment(fragment && file === note && isWhole ? "" : this.addressOf(file, note), fragment));
      }
    }
    return targets;
  }

  async edits(source: ScannedText, style: Style, isWhole: boolean): Promise<Edit[]> {
    return (await this.targets(source, style, isWhole)).flatMap(({ span, kind, address }) =>
      kind === "text" ? asText(span) : asMarkdownLink(source.text, span, address, kind === "media"),
    );
  }

  private addressOf(file: VaultFile, from: Note): string {
    return cached(this.addressesFrom(from.folder), file, () => addressOf(this.graph, file, from));
  }
}
