// Rewrites the link and media URLs of a page to point to the files' output locations.
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import { captionOf, mediaOf, pictureText } from "../media.ts";
import { fileAtAddress } from "../used-files.ts";
import { KEPT_SCHEMES } from "./sanitize.ts";
import { type Element, element, type Node, transform } from "./tree.ts";

/** Supplies the URLs that a page uses for other files. */
export interface FileAddresses {
  linkTo(file: VaultFile): string;
  /** Returns the `src` for a media file, or undefined if the page should link to the file instead. */
  sourceOf(file: VaultFile): string | undefined;
  /** True to keep pictures from the web. By default they become links. */
  webImages?: boolean;
}

const MEDIA = ["img", "audio", "video", "source"];
/** Elements that are replaced with links, since pages load nothing from the web. */
const FRAMES = ["iframe", "embed"];

function shown(node: Element, file: VaultFile | undefined, src: string): Element {
  const { alt = "", ...others } = node.attributes;
  const { caption, width, height, align } = pictureText(alt);
  const attributes = { ...others, src, ...(width && { width }), ...(height && { height }), ...(align && { align }) };
  const [kind] = (file && mediaOf(file))?.split("/") ?? [];
  if (node.name !== "img") return { ...node, attributes };
  if (kind === "audio" || kind === "video") return element(kind, { ...attributes, controls: "" });
  return element("img", { ...attributes, alt: caption || (file?.name ?? "") });
}

const withoutLink = ({ children }: Element, scheme: string): Element =>
  element("span", { class: "unresolved" }, [...children, element("small", {}, [` (${scheme} link left out)`])]);

export function rewriteAddresses(tree: Element, graph: LinkGraph, note: Note, addresses: FileAddresses): void {
  transform(tree, (node): Node => {
    const { href, src, alt = "", title } = node.attributes;
    if (node.name === "a" && href !== undefined && !href.startsWith("#")) {
      const scheme = /^[a-z][a-z\d+.-]*(?=:)/i.exec(href)?.[0].toLowerCase();
      if (scheme && !KEPT_SCHEMES.includes(scheme)) return withoutLink(node, scheme);
      const file = fileAtAddress(graph, href, note);
      if (file) node.attributes.href = addresses.linkTo(file) + (/#.*/.exec(href)?.[0] ?? "");
    }
    if (src === undefined || ![...MEDIA, ...FRAMES].includes(node.name)) return node;
    const file = fileAtAddress(graph, src, note);
    const sourceOf = (): string | undefined => (src.startsWith("data:") ? src : file && addresses.sourceOf(file));
    const isOnWeb = /^(?:https?:)?\/\//i.test(src);
    if (isOnWeb && node.name === "img" && addresses.webImages) return shown(node, undefined, src);
    const address = MEDIA.includes(node.name) ? sourceOf() : undefined;
    if (address !== undefined) return shown(node, file, address);
    const label = captionOf(alt) || title || file?.name || src;
    if (file) return element("a", { href: addresses.linkTo(file) }, [label]);
    return isOnWeb ? element("a", { href: src }, [label]) : element("span", { class: "unresolved" }, [label]);
  });
}
