// Converts plugin blocks that contain Markdown (admonitions, tabs and columns) to callouts or plain Markdown.
import { isInside } from "../../common/edits.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import { documentOf } from "../../core/markdown/scan.ts";
import { scanSpans } from "../../core/markdown/spans.ts";
import { indented } from "../place.ts";

/** One section of a plugin block, as Markdown. `line` is the line in the file that its first line maps to. */
export interface Panel {
  markdown: string;
  line: number;
}

/** Wraps `lines` in a callout. `line` is the file line number of `lines[0]`. */
const calloutPanel = (head: string, lines: string[], line: number): Panel => ({
  markdown: `> ${indented([head, ...lines].join("\n"), "> ")}`,
  line: line - 1,
});

/** The class of a marker element that replaces an empty title, so that the callout gets no default title. */
export const UNTITLED = "untitled-callout";

const ADMONITION_SETTING = /^(title|collapse|icon|color|metadata):(.*)$/;

function foldSign(collapse: string | undefined): string {
  if (collapse === undefined || collapse === "none") return "";
  return collapse === "open" ? "+" : "-";
}

/**
 * Converts an Admonition plugin block such as `ad-tip` to a callout. It may start with settings such as `title:
 * Watering`.
 */
export function admonitionPanels({ info, content, line }: Fence): Panel[] {
  const lines = content.split("\n");
  const settings = new Map<string, string>();
  let count = 0;
  for (const each of lines) {
    const [, key, value = ""] = ADMONITION_SETTING.exec(each) ?? [];
    if (key === undefined || settings.has(key)) break;
    settings.set(key, value.trim());
    count++;
  }
  const kind = /^ad-([\p{L}\p{N}_-]+)/u.exec(info)?.[1] ?? "note";
  const title = settings.get("title")?.replace(/^(?:""|'')?$/, `<span class="${UNTITLED}"></span>`) ?? "";
  const head = `[!${kind}]${foldSign(settings.get("collapse"))} ${title}`;
  // The blank line stops a leading `---` from turning the title into a heading.
  const body = lines.slice(count);
  return [calloutPanel(head.trimEnd(), ["", ...body], line + count)];
}

/** Matches the start of a tab in either plugin's syntax: `tab: Title` or `---tab Title`. */
const TAB_START = /^(?:tab:|---tab\*?(?= |$))(.*)$/gm;
/** Matches the layout options that may precede the first tab, such as the position of the tab bar. */
const TAB_SETTINGS = /^(?:[\s,]|top|bottom|left|right|one|multi|action-\w+)*$/;

/** Converts tabs to stacked callouts, since pages have no JavaScript to switch between them. */
export function tabPanels({ content, line }: Fence): Panel[] {
  const { fences, comments } = scanSpans(documentOf(content));
  const starts = [...content.matchAll(TAB_START)].filter(
    ({ index }) => !isInside(fences, index) && !isInside(comments, index),
  );
  const before = content.slice(0, starts[0]?.index);
  const panels = starts.length > 0 && TAB_SETTINGS.test(before) ? [] : [{ markdown: before, line: line + 1 }];
  let titleLine = line + before.split("\n").length;
  for (const [number, { 1: title = "", index }] of starts.entries()) {
    const [, ...lines] = content.slice(index, starts[number + 1]?.index).split("\n");
    panels.push(calloutPanel(`[!tab]+ ${title.trim()}`.trimEnd(), ["", ...lines], titleLine));
    titleLine += lines.length;
  }
  return panels;
}

/** Matches the Columns plugin's settings, such as `flexGrow=2`, which end with a `===` line. */
const COLUMN_SETTINGS = /^(?:\w+ *=.*\n)+===(?:\n|$)/;

/** Returns the content of a Columns block without its settings, so that the columns are stacked vertically. */
export function columnPanels({ content, line }: Fence): Panel[] {
  const settings = COLUMN_SETTINGS.exec(content)?.[0] ?? "";
  return [{ markdown: content.slice(settings.length), line: line + settings.split("\n").length }];
}
