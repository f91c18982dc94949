// Runs a query in any of the four languages, and gives its result as Markdown.
import { findViews, pickView, viewsIn } from "../../answers/base-view.ts";
import { usageError } from "../../common/errors.ts";
import { BACKTICK } from "../../kernel/codes.ts";
import { dataviewSettings, markdownOf, parseInline, parseQuery, runQuery } from "../../languages/dataview/index.ts";
import { parseTaskQuery, runTaskQuery, taskResultAsMarkdown } from "../../languages/tasks/index.ts";
import { byteClass, indexOf, isIn, skipWhile } from "../../markdown/bytes.ts";
import type { Fence } from "../../markdown/facts.ts";
import { Inquiry } from "../../select/inquiry.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { Note } from "../../vault/note.ts";
import { edited, ordered } from "../edits.ts";
import { readdressedHtml } from "../embedded-text.ts";
import { footnoteCallRemovals } from "../footnotes.ts";
import { relinked } from "../links.ts";
import { sourceFrom } from "../source.ts";
import { viewAsMarkdown } from "./bases.ts";
import type { Language } from "./languages.ts";
import { searchAsMarkdown } from "./search.ts";

/** A code span may go on in the next line of a quote. */
const BEFORE_CODE = byteClass(" \t\n>");

function refuseJavaScript(): never {
  throw usageError("DataviewJS is JavaScript, which vori does not run");
}

/** Gives the result of one query as Markdown, and leaves its hints with the inquiry. */
export type Run = (inquiry: Inquiry) => Promise<string> | string;

/** In every language, `this` is the note in whose file the query stands, even when another note embeds it. */
export class Queries {
  constructor(private readonly inquiry: Inquiry) {}

  /** Each query has an inquiry of its own, so that its hints can say where it stands. */
  async runAt(place: string, run: Run): Promise<string> {
    const { graph, now, vault, propertiesOf } = this.inquiry;
    const own = Object.assign(new Inquiry(graph, now), { propertiesOf });
    const markdown = await run(own);
    for (const notice of own.notices()) if (!vault.remarks.includes(notice)) this.inquiry.hint(`${place}: ${notice}`);
    this.inquiry.heedsExcludedFiles ||= own.heedsExcludedFiles;
    return markdown;
  }

  block(inquiry: Inquiry, language: Language, fence: Fence, holder: Note): Promise<string> | string {
    const { content, line } = fence;
    const relink = (text: string, from: Note): string => this.moved(text, from, holder);
    switch (language) {
      case "dataview": {
        const result = runQuery(inquiry, parseQuery(content), { current: holder });
        // A calendar has no place for a note without a day.
        const rows = result.type === "calendar" ? result.rows.filter(({ cells }) => cells[0] !== null) : result.rows;
        const markdown = markdownOf({ ...result, rows }, { isMended: true, relink }) || "No results.";
        // The plugin exports a group of tasks under a heading of the first level, but shows it under one of the fourth.
        return result.type === "task" ? markdown.replace(/^#+ /gm, (marks) => `###${marks}`.slice(-7)) : markdown;
      }
      case "dataviewjs":
        return refuseJavaScript();
      case "tasks": {
        const query = parseTaskQuery(inquiry, content, holder);
        for (const remark of query.remarks) inquiry.hint(remark);
        return taskResultAsMarkdown(runTaskQuery(inquiry, query), relink);
      }
      case "base":
        return viewAsMarkdown(inquiry, pickView(viewsIn(content, holder.path, holder, line + 1), undefined));
      case "query":
        return searchAsMarkdown(inquiry, fence, holder);
    }
  }

  view(inquiry: Inquiry, base: VaultFile, name: string | null, holder: Note): Promise<string> {
    return viewAsMarkdown(inquiry, { ...pickView(findViews(inquiry, base.path), name ?? undefined), holder });
  }

  /** Told from the bytes, so it may be wrong, but only by saying yes. */
  mayHoldInline(note: Note): boolean {
    const { inlineQueryPrefix, inlineJsQueryPrefix } = dataviewSettings(this.inquiry.vault);
    const { bytes, bodyStart } = note.source();
    const openers = Buffer.from(inlineQueryPrefix.slice(0, 1) + inlineJsQueryPrefix.slice(0, 1));
    if (openers.some((byte) => isIn(BEFORE_CODE, byte))) return true;
    for (let at = indexOf(bytes, BACKTICK, bodyStart); at >= 0; at = indexOf(bytes, BACKTICK, at + 1))
      if (openers.includes(bytes[skipWhile(BEFORE_CODE, bytes, at + 1, bytes.length)] ?? 0)) return true;
    return false;
  }

  /** The way to run a code span, if it is an inline query. */
  inline(code: string, holder: Note): Run | undefined {
    const { enableInlineDataview, inlineQueryPrefix, inlineJsQueryPrefix } = dataviewSettings(this.inquiry.vault);
    const text = code.replace(/^ +/, "").trimEnd();
    const follows = (prefix: string): boolean => prefix !== "" && text.startsWith(prefix) && text !== prefix;
    if (!enableInlineDataview) return undefined;
    if (follows(inlineJsQueryPrefix)) return refuseJavaScript;
    if (!follows(inlineQueryPrefix)) return undefined;
    const expression = text.slice(inlineQueryPrefix.length);
    // Notes about programming are full of `==`, `=>` and `=SUM(A1:A9)`.
    if (inlineQueryPrefix === "=" && /^[=>~]|^[A-Z]+\(/.test(expression)) return undefined;
    return (inquiry) => markdownOf(runQuery(inquiry, parseInline(expression), { current: holder }));
  }

  /** A task's or a field's text, whose links are to be read from the note that holds the query. */
  private moved(text: string, from: Note, holder: Note): string {
    if (from === holder || !/[[<]/.test(text)) return text;
    const source = sourceFrom(from, text);
    const links = source.spans.links.flatMap((span) => relinked(this.inquiry.graph, text, span, from, holder));
    const inHtml = readdressedHtml(this.inquiry.graph, source, { start: 0, end: text.length }, holder);
    return edited(text, ordered([...links, ...inHtml, ...footnoteCallRemovals(source)]));
  }
}
