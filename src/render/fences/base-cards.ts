// Renders a base's cards and Kanban views for HTML output, as lists inside boxes that the stylesheet lays out.

import { textOf } from "../../common/json.ts";
import { numberIn } from "../../common/text.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { soleWikilink, wikilink } from "../../core/markdown/links.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { fullId, type ViewDefinition } from "../../languages/bases/base-file.ts";
import { LinkValue, Renderable, toText, type Value } from "../../languages/bases/values.ts";
import { linkTo, webLink } from "../links.ts";
import { isImage } from "../media.ts";
import { boxed } from "../medium.ts";

/** True for a Kanban view. Plugins use various type names, such as `kanban-view`. */
export const isKanban = ({ type }: ViewDefinition): boolean => /kanban/i.test(type);

export const showsCards = (view: ViewDefinition): boolean => view.type === "cards" || isKanban(view);

/** Returns the id of the property that supplies each card's cover image, if the view has one. */
export function coverIdOf({ settings }: ViewDefinition): string | undefined {
  return textOf(settings.image) === "" ? undefined : fullId(textOf(settings.image));
}

/** Returns the view's grouping. A plugin's Kanban view may set `groupByProperty` instead of `groupBy`. */
export function groupingOf(view: ViewDefinition): ViewDefinition["groupBy"] {
  const id = isKanban(view) ? textOf(view.settings.groupByProperty) : "";
  return view.groupBy ?? (id === "" ? undefined : { id: fullId(id), descending: false });
}

const ifImage = (file: VaultFile | undefined): VaultFile | undefined => (file && isImage(file) ? file : undefined);

/** Resolves a value to a cover: an image in the vault, a URL or a hex colour. For a list, uses the first valid item. */
export function coverIn(value: Value, row: VaultFile, graph: LinkGraph): VaultFile | string | undefined {
  if (Array.isArray(value)) return value.map((each) => coverIn(each, row, graph)).find(Boolean);
  if (value instanceof VaultFile) return ifImage(value);
  if (value instanceof LinkValue) return value.file ? ifImage(value.file) : coverIn(value.address, row, graph);
  const text = (value instanceof Renderable ? value.text : toText(value)).trim();
  if (/^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$|https?:\/\/)/i.test(text)) return text;
  const link = wikilink(soleWikilink(text.replace(/^!/, "")) ?? text, true, 0);
  return link?.target ? ifImage(graph.resolve(link, row)) : undefined;
}

/** Renders a card's cover. A remote image becomes a link, since pages load nothing from the web. */
export function markdownOfCover(cover: VaultFile | string | undefined): string {
  if (typeof cover !== "string") return cover ? `!${linkTo(cover, null)}` : "";
  return cover.startsWith("#") ? `<span style="background: ${cover}"></span>` : webLink("Picture on the web", cover);
}

/** One card of a base's view. Every string is a single line of Markdown. */
export interface BaseCard {
  cover: string;
  fields: { name: string; value: string }[];
}

const span = (className: string, markdown: string): string => `<span class="${className}">${markdown}</span>`;

/** Renders a card as a list item. As in Obsidian, the first field is the title and has no label. */
function itemOf({ cover, fields: [title, ...others] }: BaseCard, hasCover: boolean): string {
  const fields = others.filter(({ value }) => value !== "");
  return [
    "-",
    ...(hasCover ? [span("card-cover", cover)] : []),
    span("card-title", title?.value ?? ""),
    ...fields.map(({ name, value }) => span("card-field", `${span("card-label", name)} ${value}`)),
  ].join(" ");
}

export function gridOf(view: ViewDefinition, cards: BaseCard[]): string {
  if (cards.length === 0) return "No results.";
  const { cardSize, imageAspectRatio, imageFit } = view.settings;
  const [size = 0, ratio = 0] = [cardSize, imageAspectRatio].map((setting) => numberIn(textOf(setting)));
  const style = [size > 0 && `--card-width: ${size}px`, ratio > 0 && `--cover-height: ${ratio}`];
  // In a Kanban column, a card without a cover reserves no space for one.
  const hasCover = ({ cover }: BaseCard): boolean => (isKanban(view) ? cover !== "" : coverIdOf(view) !== undefined);
  return boxed(
    imageFit === "contain" ? "cards whole-covers" : "cards",
    cards.map((card) => itemOf(card, hasCover(card))).join("\n"),
    style.filter(Boolean).join("; "),
  );
}

/** Renders a Kanban board. Each column is a list of Markdown blocks: its title, cards and summaries. */
export const kanbanOf = (columns: string[][]): string =>
  boxed("kanban", columns.map((parts) => boxed("kanban-column", parts.join("\n\n"))).join("\n\n"));
