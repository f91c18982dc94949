// A rendered note as Obsidian's reading view has it.
import GithubSlugger from "github-slugger";
import { type Edit, edited, ordered } from "../../common/edits.ts";
import type { LinkStyle } from "../../common/render-shape.ts";
import type { Span } from "../../markdown/facts.ts";
import { removalWithLines } from "../../markdown/removals.ts";
import type { Vault } from "../../vault/vault.ts";
import { withoutInlineFootnotes } from "../footnotes.ts";
import type { LinkWriter } from "../link-writer.ts";
import { propertyTable } from "../properties.ts";
import type { Draft } from "../renderer.ts";
import { type ScannedText, scannedText, withSpaceBefore } from "../scanned-text.ts";
import { asCallout, asTask, breakLines, isEmptyHeader } from "./obsidian-blocks.ts";
import { type Element, isElement, textIn, transform, treeOf } from "./tree.ts";

/** As character references, in which Markdown sees no syntax. */
const inert = (text: string): string => text.replace(/[\n!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** The scanner knows Obsidian's rules for these, so micromark is handed them as HTML. */
function inlineEdits({ text, spans }: ScannedText): Edit[] {
  const mathOf = ({ start, end }: Span): Edit => {
    const formula = text.slice(start, end);
    const lines = formula.replace(/^\$+\s*|\s*\$+$/g, "").replace(/\n[ \t>]*/g, "\n");
    return {
      start,
      end,
      text: `<code class="math${formula.startsWith("$$") ? " display" : ""}">${inert(lines)}</code>`,
    };
  };
  return [
    ...spans.comments.map((comment) => removalWithLines(text, comment)),
    ...spans.math.map(mathOf),
    ...spans.tags.map(({ start, end }) => ({
      start,
      end,
      text: `<span class="tag">${inert(text.slice(start, end))}</span>`,
    })),
    ...spans.blockIds.map((block) => ({ ...withSpaceBefore(text, block), text: `<span id="^${block.id}"></span>` })),
  ];
}

function bodyOf(draft: Draft, showsProperties: boolean): ScannedText {
  const { note, bodyStart } = draft.original;
  const body = draft.part ? draft.text : (showsProperties ? propertyTable(note) : "") + draft.text.slice(bodyStart);
  const source = scannedText(note, body);
  return body.includes("^[") ? scannedText(note, withoutInlineFootnotes(source)) : source;
}

/** Its addresses are those of `--links markdown`. It is not yet sanitised. */
export async function readingView(draft: Draft, vault: Vault, writer: LinkWriter, style: LinkStyle): Promise<Element> {
  const { strictLineBreaks, propertiesInDocument } = vault.settings(".obsidian/app.json");
  const source = bodyOf(draft, propertiesInDocument !== "hidden");
  const links = await writer.edits(source, style === "text" ? "text" : "page", !draft.part);
  const tree = treeOf(edited(source.text, ordered([...inlineEdits(source), ...links])));
  const slugger = new GithubSlugger();
  transform(tree, (element) => {
    const { name, attributes } = element;
    if (name === "p" || name === "li") breakLines(element, strictLineBreaks === true);
    if (/^h[1-6]$/.test(name)) attributes.id ??= slugger.slug(textIn(element).trim());
    if (name === "thead" && isEmptyHeader(element)) return [];
    if (name === "script" || name === "style") return [];
    return name === "blockquote" ? asCallout(element) : name === "li" ? asTask(element) : element;
  });
  return tree;
}

/** Obsidian shows a note's name above it, which is needless where the note begins with a title. */
export function hasOwnTitle({ children }: Element): boolean {
  const first = children.find(
    (child) => textIn(child).trim() !== "" && !(isElement(child) && child.attributes.class === "properties"),
  );
  return isElement(first, "h1");
}
