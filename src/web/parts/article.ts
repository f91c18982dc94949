// Turns the renderer's reading view into the article of a served page, in which links, tags and headings lead somewhere.
import { html, raw } from "hono/html";
import { Canvas } from "../../core/vault/canvas.ts";
import { isDrawing } from "../../core/vault/drawing.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import { rewriteAddresses } from "../../render/html/addresses.ts";
import { mathStyle } from "../../render/html/math.ts";
import { articleOf } from "../../render/html/page.ts";
import { hasOwnTitle, readingView } from "../../render/html/reading-view.ts";
import { type Element, element, hasClass, isElement, type Node, textIn, transform } from "../../render/html/tree.ts";
import { LinkWriter } from "../../render/link-writer.ts";
import { encodeAddress } from "../../render/links.ts";
import { mediaOf } from "../../render/media.ts";
import { Draft, Renderer } from "../../render/renderer.ts";
import { scannedText } from "../../render/scanned-text.ts";
import { fileAddress, tagAddress } from "../addresses.ts";
import type { Visit } from "../visit.ts";
import type { Html } from "./markup.ts";

export interface Heading {
  id: string;
  level: number;
  text: string;
}

export interface Article {
  html: Html;
  headings: Heading[];
}

const hasLink = (node: Node): boolean => isElement(node) && (node.name === "a" || node.children.some(hasLink));

/** Links tags and headings, and names checkboxes for screen readers. Adds each heading to `headings`. */
function withLinks(node: Element, headings: Heading[]): Element {
  const { name, attributes, children } = node;
  if (name === "span" && hasClass(node, "tag") && textIn(node).startsWith("#") && !hasLink(node))
    return element("a", { ...attributes, href: tagAddress(textIn(node)) }, children);
  // A gallery may have hundreds of covers. Their boxes have a fixed size, so loading them late moves nothing.
  if (hasClass(node, "card-cover"))
    for (const child of children) if (isElement(child, "img")) child.attributes.loading = "lazy";
  if (name === "input") attributes["aria-label"] ??= "checked" in attributes ? "Done" : "Not done";
  // A link to a view of a base, `[[Books.base#Unread]]`, opens that tab.
  if (name === "a" && attributes.href?.startsWith("/"))
    attributes.href = attributes.href.replace(
      /(?<=\.base)#(.*)/i,
      (_, view: string) => `?view=${view.replace(/[&+]/g, encodeURIComponent)}`,
    );
  const { id } = attributes;
  if (/^h[1-6]$/.test(name) && id && textIn(node).trim() !== "") {
    headings.push({ id, level: Number(name[1]), text: textIn(node).trim() });
    children.push(
      element("a", { class: "vori-anchor", href: `#${encodeAddress(id)}`, "aria-hidden": "true", tabindex: "-1" }),
    );
  }
  return node;
}

/** Starts the article with its title, above the properties: the note's own first heading, or else `title`. */
function addTitle(view: Element, title: string): void {
  const { children } = view;
  const [heading = element("h1", {}, [title])] = hasOwnTitle(view)
    ? children.splice(
        children.findIndex((child) => isElement(child, "h1")),
        1,
      )
    : [];
  children.splice(children.findIndex((child) => isElement(child) && hasClass(child, "banner")) + 1, 0, heading);
}

/** Renders the articles of one page, which share the work of their queries. */
export class Articles {
  private readonly renderer: Renderer;
  private readonly writer: LinkWriter;

  constructor(private readonly visit: Visit) {
    this.renderer = new Renderer(visit.context, "page", visit.linkWarning);
    this.renderer.explainsFailures = true;
    this.writer = new LinkWriter(this.renderer);
  }

  async ofFile(file: Note | Canvas, title: string): Promise<Article> {
    const { renderer } = this;
    const draft = await (file instanceof Canvas
      ? renderer.draftOfCanvas(file)
      : isDrawing(file)
        ? renderer.draftOfDrawing(file)
        : renderer.draft(file));
    this.visit.warnOfHiddenText(draft.original.note);
    for (const { line, message } of draft.problems) renderer.context.notices.hint(`${file.path}:${line}: ${message}`);
    return this.ofDraft(draft, title);
  }

  /** Renders Markdown as if it stood in `note`, without running its queries. */
  async ofMarkdown(note: Note, markdown: string): Promise<Html> {
    const whole = { start: 0, end: markdown.length };
    return (await this.ofDraft(new Draft(scannedText(note, markdown), whole, [], [], new Set(), "page"))).html;
  }

  private async ofDraft(draft: Draft, title?: string): Promise<Article> {
    const { context, webImages } = this.visit;
    const view = await readingView(draft, context, this.writer, "markdown");
    const linkTo = ({ path }: VaultFile): string => fileAddress(path);
    // Put the modification time in a picture's URL, so that an open page reloads the picture when it changes.
    const sourceOf = (file: VaultFile): string | undefined => mediaOf(file) && `${linkTo(file)}?${file.stats.modified}`;
    rewriteAddresses(view, context.graph, draft.original.note, { linkTo, sourceOf, webImages });
    if (title !== undefined) addTitle(view, title);
    const headings: Heading[] = [];
    transform(view, (node) => withLinks(node, headings));
    const startsWithTitle =
      headings[0]?.level === 1 && hasOwnTitle(view) && headings.slice(1).every(({ level }) => level > 1);
    const markup = articleOf(view, webImages);
    const style = markup.includes("<math") && html`<style>${raw(mathStyle())}</style>`;
    return {
      html: html`${style}<div class="note-body">${raw(markup)}</div>`,
      headings: startsWithTitle ? headings.slice(1) : headings,
    };
  }
}
