import type { Note } from "../../core/vault/note.ts";
import { resultMeter } from "../limits/budget.ts";
import type { TaskDisplay } from "./layout.ts";
import { countIn, type OutlineHeading, type OutlineItem, outlineOf } from "./outline.ts";
import type { TaskResult } from "./run.ts";
import type { PluginTask } from "./task.ts";

/** Rewrites the links in text copied from the note `from`, so that they still resolve in the output. */
type Relink = (text: string, from: Note) => string;

/** The heading level of the outermost groups. */
const TOP_LEVEL = 4;

/**
 * Builds the link to a task's note and heading. Link syntax is stripped from the heading because it would break the
 * link, and Obsidian ignores punctuation when matching headings.
 */
function backlink({ note, heading }: PluginTask, isShort: boolean): string {
  const path = note.vaultPath.replace(/\.md$/i, "");
  const words = heading
    ?.replace(/[[\]|#^]+/g, " ")
    .replace(/\s+/g, " ")
    .trim();
  const address = words ? `${path}#${words}` : path;
  if (isShort) return `[[${address}|🔗]]`;
  return `([[${address}|${words && words !== note.name ? `${note.name} > ${words}` : note.name}]])`;
}

function itemLine(item: OutlineItem, { hidden, isShort }: TaskDisplay, relink: Relink): string {
  const { note, depth, status, text, fields, urgency, task } = item;
  const showsBacklink = task && !hidden.has("backlink") && !(depth > 0 && hidden.has("nested backlink"));
  const parts = [
    `${"    ".repeat(depth)}-`,
    status === undefined ? "" : `[${status}]`,
    relink(text, note),
    ...fields.map((field) => field.text),
    urgency === undefined ? "" : `(urgency ${urgency})`,
    showsBacklink ? backlink(task, isShort) : "",
  ];
  return parts.filter(Boolean).join(" ");
}

function headingLine({ level, name, count }: OutlineHeading, from: Note | undefined, relink: Relink): string {
  const marks = "#".repeat(Math.min(TOP_LEVEL + level, 6));
  return `${marks} ${from ? relink(name, from) : name}${count ? ` (${count})` : ""}`;
}

/**
 * Wraps the output of `explain` in a code block. A three-backtick fence is safe, because no line of that output starts
 * with a backtick.
 */
const codeBlock = (lines: string[]): string => ["```text", ...lines, "```"].join("\n");

/** Formats a result as the Tasks plugin displays it, without a trailing newline. */
export function taskResultAsMarkdown(result: TaskResult, relink: Relink = (text) => text): string {
  const { query, groups, settings } = result;
  const { layout } = query;
  const count = layout.hidden.has("task count") ? "" : countIn(result, groups);
  const measure = resultMeter();
  const measured = (line: string): string => {
    measure(line.length);
    return line;
  };
  const sections = outlineOf(result).flatMap(({ headings, items }) => [
    ...headings.map((heading) => measured(headingLine(heading, items[0]?.note, relink))),
    items.map((item) => measured(itemLine(item, layout, relink))).join("\n"),
  ]);
  const explanation = query.wantsExplanation ? codeBlock(query.explanation) : "";
  const blocks = settings.countsAtTop ? [explanation, count, ...sections] : [explanation, ...sections, count];
  return blocks.filter(Boolean).join("\n\n");
}
