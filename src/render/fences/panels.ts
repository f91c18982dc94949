// The blocks of plugins that hold Markdown. Each becomes the callouts that say the same.
import { isInside } from "../../common/edits.ts";
import type { Fence } from "../../core/markdown/facts.ts";
import { documentOf } from "../../core/markdown/scan.ts";
import { scanSpans } from "../../core/markdown/spans.ts";
import { indented } from "../place.ts";

/** A piece of such a block, as Markdown. Its lines follow those of the file, from `line` on. */
export interface Panel {
  markdown: string;
  line: number;
}

/** `line` is that of the first of `lines`. */
const calloutPanel = (head: string, lines: string[], line: number): Panel => ({
  markdown: `> ${indented([head, ...lines].join("\n"), "> ")}`,
  line: line - 1,
});

const ADMONITION_SETTING = /^(title|collapse|icon|color|metadata):(.*)$/;

function foldSign(collapse: string | undefined): string {
  if (collapse === undefined || collapse === "none") return "";
  return collapse === "open" ? "+" : "-";
}

/** The Admonition plugin's `ad-tip`, whose first lines may be settings such as `title: Watering`. */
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
  const head = `[!${kind}]${foldSign(settings.get("collapse"))} ${settings.get("title") ?? ""}`;
  // The empty line keeps a first line such as `---` from making a heading of the title.
  const body = lines.slice(count);
  return [calloutPanel(head.trimEnd(), ["", ...body], line + count)];
}

/** One plugin begins a tab with `tab: Title`, and another with `---tab Title`. */
const TAB_START = /^(?:tab:|---tab\*?(?= |$))(.*)$/gm;
/** What may stand before the first tab, to say where the app draws the row of titles. */
const TAB_SETTINGS = /^(?:[\s,]|top|bottom|left|right|one|multi|action-\w+)*$/;

/** The tabs one below the other, since a page has no script to switch them. */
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

/** The Columns plugin's settings, such as `flexGrow=2`, end with a line of `===`. */
const COLUMN_SETTINGS = /^(?:\w+ *=.*\n)+===(?:\n|$)/;

/** The columns one below the other. */
export function columnPanels({ content, line }: Fence): Panel[] {
  const settings = COLUMN_SETTINGS.exec(content)?.[0] ?? "";
  return [{ markdown: content.slice(settings.length), line: line + settings.split("\n").length }];
}
