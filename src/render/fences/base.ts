// A view of a base as Markdown, in which files and links are links.

import { askBase, type BaseAnswer, findViews, type PlacedView, pickView, viewsIn } from "../../answers/base-view.ts";
import { getOwn, type JsonObject, textOf } from "../../common/json.ts";
import { tableLines } from "../../common/markdown-table.ts";
import { faultsOfBase } from "../../languages/bases/check.ts";
import { Drawing, LinkValue, toText, type Value } from "../../languages/bases/values.ts";
import type { Fence } from "../../markdown/facts.ts";
import { labelOf, soleWikilink, wikilink } from "../../markdown/links.ts";
import { oneLine } from "../../output/safe-text.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import { VaultFile } from "../../vault/file.ts";
import type { Note } from "../../vault/note.ts";
import { encodeAddress, escapeText, linkTo } from "../links.ts";
import { asParagraph, escapePipes } from "../place.ts";
import { textWithLinks } from "../properties.ts";

function linkOf({ address, display, file }: LinkValue): string {
  if (/^https?:\/\//i.test(address))
    return `[${escapeText(display ?? address)}](<${address.replace(/[<>\s]/g, encodeURIComponent)}>)`;
  const link = wikilink(address, false, 0);
  if (!link) return escapeText(display ?? address);
  const text = display ?? (file?.path === address ? file.name : labelOf(link));
  return file
    ? linkTo(file, text, link.subpath)
    : textWithLinks(`[[${address}${display === null ? "" : `|${display}`}]]`);
}

function drawingOf({ type, text }: Drawing): string {
  if (type !== "image") return type === "html" ? text : escapeText(text);
  if (text === "" || soleWikilink(text) !== undefined) return text && `!${text}`;
  return `![](${/^https?:/i.test(text) ? text.replace(/[\s()<>]/g, encodeAddress) : encodeAddress(text)})`;
}

function markdownOf(value: Value): string {
  if (Array.isArray(value)) return value.map(markdownOf).filter(Boolean).join(", ");
  if (value instanceof VaultFile) return linkTo(value, value.name);
  if (value instanceof LinkValue) return linkOf(value);
  if (value instanceof Drawing) return drawingOf(value);
  return typeof value === "number" && !Number.isFinite(value) ? "" : textWithLinks(toText(value));
}

/** The app shows a row's name as a link to its file. */
const present = (value: Value, id: string, file?: VaultFile): string =>
  oneLine(markdownOf(file && id === "file.name" ? file : value));

function rowsOf({ result: { columns }, view }: BaseAnswer, rows: JsonObject[]): string {
  const cells = rows.map((row) => columns.map(({ id }) => textOf(getOwn(row, id))));
  if (view.type === "list") return cells.map((row) => `- ${asParagraph(row.filter(Boolean).join(", "))}`).join("\n");
  const headers = columns.map(({ name }) => escapePipes(escapeText(oneLine(name))));
  const escaped = cells.map((row) => row.map(escapePipes));
  return [...tableLines(headers, escaped)].join("\n");
}

/** Cards, maps and the views of plugins become tables. */
async function viewAsMarkdown(inquiry: Inquiry, placed: PlacedView): Promise<string> {
  const answer = await askBase(inquiry, [placed], {}, present);
  const { result, groupName } = answer;
  const summaries = (values: JsonObject, ofWhat = ""): string[] =>
    answer.summaries.map(
      ({ id, column, name }) =>
        `${escapeText(`${name} of ${column}${ofWhat}`)}: ${textOf(getOwn(values, id)) || "none"}`,
    );
  if (groupName === undefined || result.groups.length === 0)
    return [rowsOf(answer, result.rows), ...summaries(result.summaries)].filter(Boolean).join("\n\n");
  const groups = result.groups.flatMap(({ key, rows, summaries: own }) => [
    `**${escapeText(groupName)}: ${textOf(key).trim() || "none"}**`,
    rowsOf(answer, rows),
    ...summaries(own),
  ]);
  return [...groups, ...summaries(result.summaries, " in all groups")].join("\n\n");
}

export function run(inquiry: Inquiry, { content, line }: Fence, holder: Note): Promise<string> {
  return viewAsMarkdown(
    inquiry,
    pickView(viewsIn(content, holder.path, holder, holder.savedLine(line) + 1), undefined),
  );
}

/** For `![[Books.base#View]]`. */
export function runEmbedded(inquiry: Inquiry, base: VaultFile, name: string | null, holder: Note): Promise<string> {
  return viewAsMarkdown(inquiry, { ...pickView(findViews(inquiry, base.path), name ?? undefined), holder });
}

export function check(inquiry: Inquiry, { content, line }: Fence, holder: Note): void {
  const [fault] = faultsOfBase(inquiry, content, holder.path, line + 1);
  if (fault) throw fault;
}
