// Rewrites the links of a rendered note for a reader other than Obsidian.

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

/** A `page` also shows sizes, sound and video, and which links lead nowhere. */
type Style = "markdown" | "text" | "page";

/** What becomes of a link. Only a `link` and `media` have an address. */
export interface Target {
  span: LinkSpan;
  kind: "link" | "media" | "text" | "unresolved";
  address: string;
}

export class LinkWriter {
  private readonly graph: LinkGraph;
  private readonly anchors: Record<"markdown" | "page", HeadingAnchors>;
  private readonly addressesFrom = memoize((_folder: string) => new Map<VaultFile, string>());

  /** A link to a folder, or to a file beyond the vault, stays as it is, except in an archive, which has neither. */
  constructor(
    renderer: Renderer,
    private readonly isForArchive = false,
  ) {
    this.graph = renderer.context.graph;
    this.anchors = { markdown: new HeadingAnchors(renderer, false), page: new HeadingAnchors(renderer, true) };
  }

  /** Unless the text `isWhole`, a link to a heading of its own note must name the file. */
  async targets({ note, spans }: ScannedText, style: Style, isWhole: boolean): Promise<Target[]> {
    const targets: Target[] = [];
    for (const span of spans.links) {
      const { link } = span;
      const add = (kind: Target["kind"], address = ""): unknown => targets.push({ span, kind, address });
      const found = this.graph.resolve(link, note);
      // An archive holds no attachment that only a comment names.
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
