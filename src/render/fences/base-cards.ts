// The cards and Kanban views of a base, as a page shows them. They are lists in boxes, which the page's style lays out.

import { textOf } from "../../common/json.ts";
import { numberIn } from "../../common/text.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { soleWikilink, wikilink } from "../../core/markdown/links.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { fullId, type ViewDefinition } from "../../languages/bases/base-file.ts";
import { Drawing, LinkValue, toText, type Value } from "../../languages/bases/values.ts";
import { linkTo, webLink } from "../links.ts";
import { isImage } from "../media.ts";
import { boxed } from "../medium.ts";

/** Plugins name theirs `kanban-view` and the like. */
export const isKanban = ({ type }: ViewDefinition): boolean => /kanban/i.test(type);

export const showsCards = (view: ViewDefinition): boolean => view.type === "cards" || isKanban(view);

/** The id of the property that gives each card its picture. */
export function coverIdOf({ settings }: ViewDefinition): string | undefined {
  return textOf(settings.image) === "" ? undefined : fullId(textOf(settings.image));
}

/** A plugin's Kanban view may have a setting of its own in place of `groupBy`. */
export function groupingOf(view: ViewDefinition): ViewDefinition["groupBy"] {
  const id = isKanban(view) ? textOf(view.settings.groupByProperty) : "";
  return view.groupBy ?? (id === "" ? undefined : { id: fullId(id), descending: false });
}

const ifImage = (file: VaultFile | undefined): VaultFile | undefined => (file && isImage(file) ? file : undefined);

/** A picture of the vault, the address of one on the web, or a colour. Of a list, the first that gives one counts. */
export function coverIn(value: Value, row: VaultFile, graph: LinkGraph): VaultFile | string | undefined {
  if (Array.isArray(value)) return value.map((each) => coverIn(each, row, graph)).find(Boolean);
  if (value instanceof VaultFile) return ifImage(value);
  if (value instanceof LinkValue) return value.file ? ifImage(value.file) : coverIn(value.address, row, graph);
  const text = (value instanceof Drawing ? value.text : toText(value)).trim();
  if (/^(?:#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$|https?:\/\/)/i.test(text)) return text;
  const link = wikilink(soleWikilink(text.replace(/^!/, "")) ?? text, true, 0);
  return link?.target ? ifImage(graph.resolve(link, row)) : undefined;
}

/** A page loads nothing from the web, so such a picture is a link. */
export function markdownOfCover(cover: VaultFile | string | undefined): string {
  if (typeof cover !== "string") return cover ? `!${linkTo(cover, null)}` : "";
  return cover.startsWith("#") ? `<span style="background: ${cover}"></span>` : webLink("Picture on the web", cover);
}

/** Each text is Markdown on one line. */
export interface BaseCard {
  cover: string;
  fields: { name: string; value: string }[];
}

const span = (className: string, markdown: string): string => `<span class="${className}">${markdown}</span>`;

/** As in the app, the first field is the card's title, and has no name above it. */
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
  // In a column, a card without a picture needs no room for one.
  const hasCover = ({ cover }: BaseCard): boolean => (isKanban(view) ? cover !== "" : coverIdOf(view) !== undefined);
  return boxed(
    imageFit === "contain" ? "cards whole-covers" : "cards",
    cards.map((card) => itemOf(card, hasCover(card))).join("\n"),
    style.filter(Boolean).join("; "),
  );
}

/** Each column is its title, its cards and its summaries. */
export const kanbanOf = (columns: string[][]): string =>
  boxed("kanban", columns.map((parts) => boxed("kanban-column", parts.join("\n\n"))).join("\n\n"));
