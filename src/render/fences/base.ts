// Renders a view of a base as Markdown, with file and link values as links.

import { askBase, type BaseAnswer, findViews, type PlacedView, pickView, viewsIn } from "../../answers/base-view.ts";
import { getOwn, isObject, type JsonObject, textOf } from "../../common/json.ts";
import { tableLines } from "../../common/markdown-table.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import { labelOf, soleWikilink, wikilink } from "../../core/markdown/links.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import { findBaseErrors } from "../../languages/bases/check.ts";
import { LinkValue, Renderable, toText, type Value } from "../../languages/bases/values.ts";
import type { Present } from "../../languages/bases/view.ts";
import { oneLine } from "../../output/safe-text.ts";
import { encodeAddress, escapeText, linkTo, webLink } from "../links.ts";
import type { Medium } from "../medium.ts";
import { asParagraph, escapePipes } from "../place.ts";
import { textWithLinks } from "../properties.ts";
import {
  type BaseCard,
  coverIdOf,
  coverIn,
  gridOf,
  groupingOf,
  isKanban,
  kanbanOf,
  markdownOfCover,
  showsCards,
} from "./base-cards.ts";

function linkOf({ address, display, file }: LinkValue): string {
  if (/^https?:\/\//i.test(address)) return webLink(display ?? address, address);
  const link = wikilink(address, false, 0);
  if (!link) return escapeText(display ?? address);
  const text = display ?? (file?.path === address ? file.name : labelOf(link));
  return file
    ? linkTo(file, text, link.subpath)
    : textWithLinks(`[[${address}${display === null ? "" : `|${display}`}]]`);
}

function drawingOf({ type, text }: Renderable): string {
  if (type !== "image") return type === "html" ? text : escapeText(text);
  if (text === "" || soleWikilink(text) !== undefined) return text && `!${text}`;
  return `![](${/^https?:/i.test(text) ? text.replace(/[\s()<>]/g, encodeAddress) : encodeAddress(text)})`;
}

function markdownOf(value: Value): string {
  if (Array.isArray(value)) return value.map(markdownOf).filter(Boolean).join(", ");
  if (value instanceof VaultFile) return linkTo(value, value.name);
  if (value instanceof LinkValue) return linkOf(value);
  if (value instanceof Renderable) return drawingOf(value);
  return typeof value === "number" && !Number.isFinite(value) ? "" : textWithLinks(toText(value));
}

/** Formats a cell as one line of Markdown. As in Obsidian, `file.name` links to the row's file. */
const present = (value: Value, id: string, file?: VaultFile): string =>
  oneLine(markdownOf(file && id === "file.name" ? file : value));

function rowsOf({ result: { columns }, view }: BaseAnswer, rows: JsonObject[]): string {
  const cells = rows.map((row) => columns.map(({ id }) => textOf(getOwn(row, id))));
  if (view.type === "list") return cells.map((row) => `- ${asParagraph(row.filter(Boolean).join(", "))}`).join("\n");
  const headers = columns.map(({ name }) => escapePipes(escapeText(oneLine(name))));
  const escaped = cells.map((row) => row.map(escapePipes));
  return [...tableLines(headers, escaped)].join("\n");
}

/**
 * Lays out a view with its summaries. `blockOf` renders rows, and `joinGroups` combines each group's title, rows and
 * summaries.
 */
function laidOut(
  answer: BaseAnswer,
  blockOf: (rows: JsonObject[]) => string,
  joinGroups = (groups: string[][]): string => groups.flat().join("\n\n"),
): string {
  const { result, groupName } = answer;
  const summaries = (values: JsonObject, ofWhat = ""): string[] =>
    answer.summaries.map(
      ({ id, column, name }) =>
        `${escapeText(`${name} of ${column}${ofWhat}`)}: ${textOf(getOwn(values, id)) || "none"}`,
    );
  if (groupName === undefined || result.groups.length === 0)
    return [blockOf(result.rows), ...summaries(result.summaries)].filter(Boolean).join("\n\n");
  const groups = result.groups.map(({ key, rows, summaries: own }) => [
    `**${escapeText(groupName)}: ${textOf(key).trim() || "none"}**`,
    blockOf(rows),
    ...summaries(own),
  ]);
  return [joinGroups(groups), ...summaries(result.summaries, " in all groups")].join("\n\n");
}

async function viewAsCards(context: QueryContext, placed: PlacedView): Promise<string> {
  const { view } = placed;
  const coverId = coverIdOf(view);
  // Query the cover as an extra column. Each cell has both a text and a cover form, since the property may also be a
  // field.
  const columns = coverId === undefined ? view.columns : [...view.columns, coverId];
  const presentCell: Present = (value, id, file) =>
    file
      ? {
          text: present(value, id, file),
          cover: id === coverId ? markdownOfCover(coverIn(value, file, context.graph)) : "",
        }
      : present(value, id);
  const asked = { ...placed, view: { ...view, columns, groupBy: groupingOf(view) } };
  const answer = await askBase(context, [asked], {}, presentCell);
  const shown = answer.result.columns.slice(0, view.columns.length);
  const cardOf = (row: JsonObject): BaseCard => {
    const cellAt = (id = ""): JsonObject => {
      const cell = getOwn(row, id);
      return isObject(cell) ? cell : {};
    };
    const fields = shown.map(({ id, name }) => ({ name: escapeText(oneLine(name)), value: textOf(cellAt(id).text) }));
    return { cover: textOf(cellAt(coverId).cover), fields };
  };
  return laidOut(answer, (rows) => gridOf(view, rows.map(cardOf)), isKanban(view) ? kanbanOf : undefined);
}

/**
 * Renders a view. Cards are used only in HTML and become tables elsewhere. Maps and other plugin views are always
 * tables.
 */
export async function viewAsMarkdown(context: QueryContext, placed: PlacedView, medium: Medium): Promise<string> {
  if (medium === "page" && showsCards(placed.view)) return viewAsCards(context, placed);
  const answer = await askBase(context, [placed], {}, present);
  return laidOut(answer, (rows) => rowsOf(answer, rows));
}

export function run(context: QueryContext, { content, line }: Fence, holder: Note, medium: Medium): Promise<string> {
  return viewAsMarkdown(
    context,
    pickView(viewsIn(content, holder.path, holder, holder.savedLine(line) + 1), undefined),
    medium,
  );
}

/** Renders an embedded base, such as `![[Books.base#View]]`. */
export function runEmbedded(
  context: QueryContext,
  base: VaultFile,
  name: string | null,
  holder: Note,
  medium: Medium,
): Promise<string> {
  return viewAsMarkdown(context, { ...pickView(findViews(context, base.path), name ?? undefined), holder }, medium);
}

export function check(context: QueryContext, { content, line }: Fence, holder: Note): void {
  const [problem] = findBaseErrors(context, content, holder.path, line + 1);
  if (problem) throw problem;
}
